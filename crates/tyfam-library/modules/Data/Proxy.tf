module Data.Proxy where

import Data.Kind

data Proxy t = Proxy
data KProxy (t :: Type) = KProxy

asProxyTypeOf :: a -> proxy a -> a

instance Eq (Proxy t)
instance Ord (Proxy t)
instance Show (Proxy t)
instance Read (Proxy t)
instance Enum (Proxy t)
instance Bounded (Proxy t)
instance Semigroup (Proxy t)
instance Monoid (Proxy t)
instance Functor Proxy
instance Applicative Proxy
instance Monad Proxy
instance Foldable Proxy
instance Traversable Proxy
