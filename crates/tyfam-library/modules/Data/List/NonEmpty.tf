-- Lists with at least one element: `data NonEmpty a = a :| [a]`. Import it qualified.
module Data.List.NonEmpty (module Data.List.NonEmpty, NonEmpty(..)) where

import Control.Applicative
import Control.Monad.Fix
import GHC.Exts
import Internal.Lifted
import Internal.Types

infixl 9 !!
infixr 5 <|

-- Building

singleton :: a -> NonEmpty a
(<|), cons :: a -> NonEmpty a -> NonEmpty a
nonEmpty :: [a] -> Maybe (NonEmpty a)
fromList :: [a] -> NonEmpty a
toList :: NonEmpty a -> [a]
unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
iterate :: (a -> a) -> a -> NonEmpty a
repeat :: a -> NonEmpty a
cycle :: NonEmpty a -> NonEmpty a
some1 :: Alternative f => f a -> f (NonEmpty a)

-- Taking apart

head, last :: NonEmpty a -> a
tail, init :: NonEmpty a -> [a]
uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
(!!) :: NonEmpty a -> Int -> a
length :: NonEmpty a -> Int
take, drop :: Int -> NonEmpty a -> [a]
splitAt :: Int -> NonEmpty a -> ([a], [a])
takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
inits, tails :: Foldable f => f a -> NonEmpty [a]
isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool

-- Transforming

map :: (a -> b) -> NonEmpty a -> NonEmpty b
reverse :: NonEmpty a -> NonEmpty a
intersperse :: a -> NonEmpty a -> NonEmpty a
transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
nub :: Eq a => NonEmpty a -> NonEmpty a
nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
unzip :: Functor f => f (a, b) -> (f a, f b)
xor :: NonEmpty Bool -> Bool

-- Sorting

sort :: Ord a => NonEmpty a -> NonEmpty a
sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a

-- Grouping neighbours. `groupAllWith` sorts first.

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)

-- Instances

instance Eq a => Eq (NonEmpty a)
instance Ord a => Ord (NonEmpty a)
instance Show a => Show (NonEmpty a)
instance Read a => Read (NonEmpty a)
instance Semigroup (NonEmpty a)
instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
instance Functor NonEmpty
instance Applicative NonEmpty
instance Monad NonEmpty
instance MonadFix NonEmpty
instance Foldable NonEmpty
instance Traversable NonEmpty
instance Eq1 NonEmpty
instance Ord1 NonEmpty
instance Show1 NonEmpty
instance Read1 NonEmpty
