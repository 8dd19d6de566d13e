-- Wrappers that choose a monoid for a type.
module Data.Monoid (module Data.Monoid, Monoid(..), (<>)) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Functor.Contravariant

newtype Sum a = Sum { getSum :: a }
newtype Product a = Product { getProduct :: a }
newtype All = All { getAll :: Bool }
newtype Any = Any { getAny :: Bool }

-- The leftmost or rightmost `Just`
newtype First a = First { getFirst :: Maybe a }
newtype Last a = Last { getLast :: Maybe a }

-- Functions under composition, and a monoid with its arguments swapped
newtype Endo a = Endo { appEndo :: a -> a }
newtype Dual a = Dual { getDual :: a }

-- By `<|>`, and by `liftA2 (<>)`
newtype Alt f a = Alt { getAlt :: f a }
newtype Ap f a = Ap { getAp :: f a }

-- Instances

instance Eq a => Eq (Sum a)
instance Ord a => Ord (Sum a)
instance Show a => Show (Sum a)
instance Read a => Read (Sum a)
instance Bounded a => Bounded (Sum a)
instance Num a => Num (Sum a)
instance Num a => Semigroup (Sum a)
instance Num a => Monoid (Sum a)
instance Functor Sum
instance Applicative Sum
instance Monad Sum
instance MonadFix Sum
instance Foldable Sum
instance Traversable Sum

instance Eq a => Eq (Product a)
instance Ord a => Ord (Product a)
instance Show a => Show (Product a)
instance Read a => Read (Product a)
instance Bounded a => Bounded (Product a)
instance Num a => Num (Product a)
instance Num a => Semigroup (Product a)
instance Num a => Monoid (Product a)
instance Functor Product
instance Applicative Product
instance Monad Product
instance MonadFix Product
instance Foldable Product
instance Traversable Product

instance Eq All
instance Ord All
instance Show All
instance Read All
instance Bounded All
instance Semigroup All
instance Monoid All

instance Eq Any
instance Ord Any
instance Show Any
instance Read Any
instance Bounded Any
instance Semigroup Any
instance Monoid Any

instance Eq a => Eq (First a)
instance Ord a => Ord (First a)
instance Show a => Show (First a)
instance Read a => Read (First a)
instance Semigroup (First a)
instance Monoid (First a)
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
instance Semigroup (Last a)
instance Monoid (Last a)
instance Functor Last
instance Applicative Last
instance Monad Last
instance MonadFix Last
instance Foldable Last
instance Traversable Last

instance Semigroup (Endo a)
instance Monoid (Endo a)

instance Eq a => Eq (Dual a)
instance Ord a => Ord (Dual a)
instance Show a => Show (Dual a)
instance Read a => Read (Dual a)
instance Bounded a => Bounded (Dual a)
instance Semigroup a => Semigroup (Dual a)
instance Monoid a => Monoid (Dual a)
instance Functor Dual
instance Applicative Dual
instance Monad Dual
instance MonadFix Dual
instance Foldable Dual
instance Traversable Dual

instance Eq (f a) => Eq (Alt f a)
instance Ord (f a) => Ord (Alt f a)
instance Show (f a) => Show (Alt f a)
instance Read (f a) => Read (Alt f a)
instance Enum (f a) => Enum (Alt f a)
instance Num (f a) => Num (Alt f a)
instance Alternative f => Semigroup (Alt f a)
instance Alternative f => Monoid (Alt f a)
instance Functor f => Functor (Alt f)
instance Applicative f => Applicative (Alt f)
instance Monad f => Monad (Alt f)
instance MonadFix f => MonadFix (Alt f)
instance Alternative f => Alternative (Alt f)
instance MonadPlus f => MonadPlus (Alt f)
instance Foldable f => Foldable (Alt f)
instance Traversable f => Traversable (Alt f)
instance Contravariant f => Contravariant (Alt f)

instance Eq (f a) => Eq (Ap f a)
instance Ord (f a) => Ord (Ap f a)
instance Show (f a) => Show (Ap f a)
instance Read (f a) => Read (Ap f a)
instance Enum (f a) => Enum (Ap f a)
instance (Applicative f, Bounded a) => Bounded (Ap f a)
instance (Applicative f, Num a) => Num (Ap f a)
instance (Applicative f, Semigroup a) => Semigroup (Ap f a)
instance (Applicative f, Monoid a) => Monoid (Ap f a)
instance Functor f => Functor (Ap f)
instance Applicative f => Applicative (Ap f)
instance Monad f => Monad (Ap f)
instance MonadFail f => MonadFail (Ap f)
instance MonadFix f => MonadFix (Ap f)
instance Alternative f => Alternative (Ap f)
instance MonadPlus f => MonadPlus (Ap f)
instance Foldable f => Foldable (Ap f)
instance Traversable f => Traversable (Ap f)
