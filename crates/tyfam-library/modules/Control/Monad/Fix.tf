-- Monads in which a result can feed its own computation.
module Control.Monad.Fix (module Control.Monad.Fix, fix) where

import Data.Function

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

-- Instances

instance MonadFix IO
instance MonadFix Maybe
instance MonadFix ((->) r)
instance MonadFix (Either e)
instance MonadFix []
