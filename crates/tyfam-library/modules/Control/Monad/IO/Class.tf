-- Monads that can do input and output.
module Control.Monad.IO.Class where

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

-- Instances

instance MonadIO IO
