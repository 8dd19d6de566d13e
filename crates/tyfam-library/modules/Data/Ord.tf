-- Ordering.
module Data.Ord (module Data.Ord, Ord(..), Ordering(..)) where

import Control.Monad.Fix
import Data.Bits
import Data.Ix
import Internal.Lifted

comparing :: Ord a => (b -> a) -> b -> b -> Ordering

-- The reverse order
newtype Down a = Down { getDown :: a }

-- Instances

instance Eq a => Eq (Down a)
instance Ord a => Ord (Down a)
instance Show a => Show (Down a)
instance Read a => Read (Down a)
instance Bounded a => Bounded (Down a)
instance Ix a => Ix (Down a)
instance Num a => Num (Down a)
instance Real a => Real (Down a)
instance Fractional a => Fractional (Down a)
instance Floating a => Floating (Down a)
instance RealFrac a => RealFrac (Down a)
instance RealFloat a => RealFloat (Down a)
instance Bits a => Bits (Down a)
instance FiniteBits a => FiniteBits (Down a)
instance Semigroup a => Semigroup (Down a)
instance Monoid a => Monoid (Down a)
instance Functor Down
instance Applicative Down
instance Monad Down
instance MonadFix Down
instance Foldable Down
instance Traversable Down
instance Eq1 Down
instance Ord1 Down
instance Show1 Down
instance Read1 Down
