-- The class of monads that have output.
{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
module Control.Monad.Writer.Class where

import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.Reader (ReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
censor :: MonadWriter w m => (w -> w) -> m a -> m a

-- Instances

instance Monoid w => MonadWriter w ((,) w)
instance (Monoid w, Monad m) => MonadWriter w (Lazy.WriterT w m)
instance (Monoid w, Monad m) => MonadWriter w (Strict.WriterT w m)

-- Through the other transformers

instance MonadWriter w m => MonadWriter w (IdentityT m)
instance MonadWriter w m => MonadWriter w (MaybeT m)
instance MonadWriter w m => MonadWriter w (ExceptT e m)
instance MonadWriter w m => MonadWriter w (ReaderT r m)
instance MonadWriter w m => MonadWriter w (Lazy.StateT s m)
instance MonadWriter w m => MonadWriter w (Strict.StateT s m)
