{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- No method here can tell a newtype from its field.
import Data.Map (Map)
import Data.Proxy

type family Measure a
newtype Wrap f a = Wrap (f a)

class Harmless a where
  phantom :: a -> Proxy (Measure a)
  value :: Map Int a
  unwrapped :: Wrap Maybe a
instance Harmless Int

class Flatten m where flatten :: m (m a) -> m a
instance Flatten Maybe

newtype Age = Age Int deriving Harmless
newtype Option a = Option (Maybe a) deriving Flatten
