-- Wrappers that choose a semigroup for a type. `First` and `Last` are not those of `Data.Monoid`.
module Data.Semigroup
  ( module Data.Semigroup, All(..), Any(..), Dual(..), Endo(..), Product(..), Semigroup(..), Sum(..)
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Bifunctor
import Data.Monoid hiding (First, Last)

newtype Min a = Min { getMin :: a }
newtype Max a = Max { getMax :: a }
newtype First a = First { getFirst :: a }
newtype Last a = Last { getLast :: a }
newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m }

newtype Option a = Option { getOption :: Maybe a }
option :: b -> (a -> b) -> Option a -> b

-- A pair that is compared by its first component only
data Arg a b = Arg a b
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

-- Repeating

diff :: Semigroup m => m -> Endo m
cycle1 :: Semigroup m => m -> m
stimesMonoid, stimesIdempotentMonoid, mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotent :: Integral b => b -> a -> a

-- Instances

instance Eq a => Eq (Min a)
instance Ord a => Ord (Min a)
instance Show a => Show (Min a)
instance Read a => Read (Min a)
instance Enum a => Enum (Min a)
instance Bounded a => Bounded (Min a)
instance Num a => Num (Min a)
instance Ord a => Semigroup (Min a)
instance (Ord a, Bounded a) => Monoid (Min a)
instance Functor Min
instance Applicative Min
instance Monad Min
instance MonadFix Min
instance Foldable Min
instance Traversable Min

instance Eq a => Eq (Max a)
instance Ord a => Ord (Max a)
instance Show a => Show (Max a)
instance Read a => Read (Max a)
instance Enum a => Enum (Max a)
instance Bounded a => Bounded (Max a)
instance Num a => Num (Max a)
instance Ord a => Semigroup (Max a)
instance (Ord a, Bounded a) => Monoid (Max a)
instance Functor Max
instance Applicative Max
instance Monad Max
instance MonadFix Max
instance Foldable Max
instance Traversable Max

instance Eq a => Eq (First a)
instance Ord a => Ord (First a)
instance Show a => Show (First a)
instance Read a => Read (First a)
instance Enum a => Enum (First a)
instance Bounded a => Bounded (First a)
instance Semigroup (First a)
instance Functor First
instance Applicative First
instance Monad First
instance MonadFix First
instance Foldable First
instance Traversable First

instance Eq a => Eq (Last a)
instance Ord a => Ord (Last a)
instance Show a => Show (Last a)
instance Read a => Read (Last a)
instance Enum a => Enum (Last a)
instance Bounded a => Bounded (Last a)
instance Semigroup (Last a)
instance Functor Last
instance Applicative Last
instance Monad Last
instance MonadFix Last
instance Foldable Last
instance Traversable Last

instance Eq m => Eq (WrappedMonoid m)
instance Ord m => Ord (WrappedMonoid m)
instance Show m => Show (WrappedMonoid m)
instance Read m => Read (WrappedMonoid m)
instance Enum a => Enum (WrappedMonoid a)
instance Bounded m => Bounded (WrappedMonoid m)
instance Monoid m => Semigroup (WrappedMonoid m)
instance Monoid m => Monoid (WrappedMonoid m)

instance Eq a => Eq (Option a)
instance Ord a => Ord (Option a)
instance Show a => Show (Option a)
instance Read a => Read (Option a)
instance Semigroup a => Semigroup (Option a)
instance Semigroup a => Monoid (Option a)
instance Functor Option
instance Applicative Option
instance Monad Option
instance MonadFix Option
instance Alternative Option
instance MonadPlus Option
instance Foldable Option
instance Traversable Option

instance Eq a => Eq (Arg a b)
instance Ord a => Ord (Arg a b)
instance (Show a, Show b) => Show (Arg a b)
instance (Read a, Read b) => Read (Arg a b)
instance Functor (Arg a)
instance Foldable (Arg a)
instance Traversable (Arg a)
instance Bifunctor Arg
