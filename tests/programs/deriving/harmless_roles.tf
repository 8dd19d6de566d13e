{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- GHC can borrow these methods, so the one error is that tyfam lacks the extension.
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

newtype Age = Age Int deriving Harmless   -- expect: error unsupported
newtype Option a = Option (Maybe a) deriving Flatten
