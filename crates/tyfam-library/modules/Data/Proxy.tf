-- A value that only carries a type.
module Data.Proxy where

import Control.Applicative
import Control.Monad
import Data.Functor.Contravariant
import Data.Ix
import Data.Kind
import Internal.Lifted

data Proxy t = Proxy
data KProxy (t :: Type) = KProxy

asProxyTypeOf :: a -> proxy a -> a

-- Instances

instance Eq (Proxy s)
instance Ord (Proxy s)
instance Show (Proxy s)
instance Read (Proxy t)
instance Enum (Proxy s)
instance Bounded (Proxy t)
instance Ix (Proxy s)
instance Semigroup (Proxy s)
instance Monoid (Proxy s)
instance Functor Proxy
instance Applicative Proxy
instance Monad Proxy
instance Alternative Proxy
instance MonadPlus Proxy
instance Foldable Proxy
instance Traversable Proxy
instance Contravariant Proxy
instance Eq1 Proxy
instance Ord1 Proxy
instance Show1 Proxy
instance Read1 Proxy
