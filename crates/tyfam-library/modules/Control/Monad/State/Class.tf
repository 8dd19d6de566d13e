-- The class of monads that have a state.
{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
module Control.Monad.State.Class where

import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.Reader (ReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a

gets :: MonadState s m => (s -> a) -> m a
modify, modify' :: MonadState s m => (s -> s) -> m ()

-- Instances

instance Monad m => MonadState s (Lazy.StateT s m)
instance Monad m => MonadState s (Strict.StateT s m)

-- Through the other transformers

instance MonadState s m => MonadState s (IdentityT m)
instance MonadState s m => MonadState s (MaybeT m)
instance MonadState s m => MonadState s (ExceptT e m)
instance MonadState s m => MonadState s (ReaderT r m)
instance (Monoid w, MonadState s m) => MonadState s (Lazy.WriterT w m)
instance (Monoid w, MonadState s m) => MonadState s (Strict.WriterT w m)
