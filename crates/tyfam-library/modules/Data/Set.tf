-- Ordered sets. Import it qualified.
module Data.Set where

import Data.Kind
import GHC.Exts
import Internal.Lifted

data Set (a :: Type)
type role Set nominal

-- Building. `Asc` and `Desc` promise that the list is sorted.

empty :: Set a
singleton :: a -> Set a
fromList :: Ord a => [a] -> Set a
fromAscList, fromDescList :: Eq a => [a] -> Set a
fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
insert, delete :: Ord a => a -> Set a -> Set a
alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)

-- Asking

null :: Set a -> Bool
valid :: Ord a => Set a -> Bool
size :: Set a -> Int
member, notMember :: Ord a => a -> Set a -> Bool
lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool

-- Combining

union, intersection, difference, (\\) :: Ord a => Set a -> Set a -> Set a
unions :: (Foldable f, Ord a) => f (Set a) -> Set a
cartesianProduct :: Set a -> Set b -> Set (a, b)
disjointUnion :: Set a -> Set b -> Set (Either a b)
powerSet :: Set a -> Set (Set a)

-- Selecting

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
split :: Ord a => a -> Set a -> (Set a, Set a)
splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitRoot :: Set a -> [Set a]

-- By position

lookupIndex :: Ord a => a -> Set a -> Maybe Int
findIndex :: Ord a => a -> Set a -> Int
elemAt :: Int -> Set a -> a
deleteAt, take, drop :: Int -> Set a -> Set a
splitAt :: Int -> Set a -> (Set a, Set a)

-- The least and the greatest

lookupMin, lookupMax :: Set a -> Maybe a
findMin, findMax :: Set a -> a
deleteMin, deleteMax :: Set a -> Set a
deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
minView, maxView :: Set a -> Maybe (a, Set a)

-- Mapping and folding

map :: Ord b => (a -> b) -> Set a -> Set b
mapMonotonic :: (a -> b) -> Set a -> Set b
foldr, foldr', fold :: (a -> b -> b) -> b -> Set a -> b
foldl, foldl' :: (a -> b -> a) -> a -> Set b -> a
toList, elems, toAscList, toDescList :: Set a -> [a]

-- Debugging

showTree :: Show a => Set a -> String
showTreeWith :: Show a => Bool -> Bool -> Set a -> String

-- Instances

instance Eq a => Eq (Set a)
instance Ord a => Ord (Set a)
instance Show a => Show (Set a)
instance (Read a, Ord a) => Read (Set a)
instance Ord a => Semigroup (Set a)
instance Ord a => Monoid (Set a)
instance Ord a => IsList (Set a) where
  type Item (Set a) = a
instance Foldable Set
instance Eq1 Set
instance Ord1 Set
instance Show1 Set
