-- The class of monads that can fail with a reason.
{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
module Control.Monad.Error.Class where

import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.Reader (ReaderT)
import Internal.Transformers
import Internal.Types
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a

-- Reasons that can be made from a message

class Error a where
  noMsg :: a
  strMsg :: String -> a

-- Instances

instance Error IOException
instance ErrorList a => Error [a]

instance MonadError () Maybe
instance MonadError e (Either e)
instance MonadError IOException IO
instance Monad m => MonadError e (ExceptT e m)

-- Through the other transformers

instance MonadError e m => MonadError e (IdentityT m)
instance MonadError e m => MonadError e (MaybeT m)
instance MonadError e m => MonadError e (ReaderT r m)
instance MonadError e m => MonadError e (Lazy.StateT s m)
instance MonadError e m => MonadError e (Strict.StateT s m)
instance (Monoid w, MonadError e m) => MonadError e (Lazy.WriterT w m)
instance (Monoid w, MonadError e m) => MonadError e (Strict.WriterT w m)
