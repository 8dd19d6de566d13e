-- Sets of `Int`. Import it qualified.
module Data.IntSet where

import GHC.Exts

data IntSet
type Key = Int

-- Building. `Asc` promises that the list is sorted.

empty :: IntSet
singleton :: Key -> IntSet
fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
insert, delete :: Key -> IntSet -> IntSet
alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet

-- Asking

null :: IntSet -> Bool
size :: IntSet -> Int
member, notMember :: Key -> IntSet -> Bool
lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntSet -> Maybe Key
isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool

-- Combining

union, intersection, difference, (\\) :: IntSet -> IntSet -> IntSet
unions :: Foldable f => f IntSet -> IntSet

-- Selecting

filter :: (Key -> Bool) -> IntSet -> IntSet
partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
split :: Key -> IntSet -> (IntSet, IntSet)
splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitRoot :: IntSet -> [IntSet]

-- The least and the greatest

findMin, findMax :: IntSet -> Key
deleteMin, deleteMax :: IntSet -> IntSet
deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
minView, maxView :: IntSet -> Maybe (Key, IntSet)

-- Mapping and folding

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
foldr, foldr', fold :: (Key -> b -> b) -> b -> IntSet -> b
foldl, foldl' :: (a -> Key -> a) -> a -> IntSet -> a
toList, elems, toAscList, toDescList :: IntSet -> [Key]

-- Debugging

showTree :: IntSet -> String
showTreeWith :: Bool -> Bool -> IntSet -> String

-- Instances

instance Eq IntSet
instance Ord IntSet
instance Show IntSet
instance Read IntSet
instance Semigroup IntSet
instance Monoid IntSet
instance IsList IntSet where
  type Item IntSet = Key
