-- The class of monads that have an environment.
{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
module Control.Monad.Reader.Class where

import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.Reader (ReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a

asks :: MonadReader r m => (r -> a) -> m a

-- Instances

instance MonadReader r ((->) r)
instance Monad m => MonadReader r (ReaderT r m)

-- Through the other transformers

instance MonadReader r m => MonadReader r (IdentityT m)
instance MonadReader r m => MonadReader r (MaybeT m)
instance MonadReader r m => MonadReader r (ExceptT e m)
instance MonadReader r m => MonadReader r (Lazy.StateT s m)
instance MonadReader r m => MonadReader r (Strict.StateT s m)
instance (Monoid w, MonadReader r m) => MonadReader r (Lazy.WriterT w m)
instance (Monoid w, MonadReader r m) => MonadReader r (Strict.WriterT w m)
