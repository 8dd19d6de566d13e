-- The maps of `Data.Map`, with functions that evaluate each value before they store it. Those that
-- store no new value are the very same as there.
module Data.Map.Strict
  ( module Data.Map.Strict, Map, assocs, compose, delete, deleteAt, deleteFindMax, deleteFindMin
  , deleteMax, deleteMin, difference, disjoint, drop, dropWhileAntitone, elemAt, elems, empty
  , filter, filterWithKey, findIndex, findMax, findMin, foldMapWithKey, foldl, foldl', foldlWithKey
  , foldlWithKey', foldr, foldr', foldrWithKey, foldrWithKey', intersection, isProperSubmapOf
  , isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT
  , lookupIndex, lookupLE, lookupLT, lookupMax, lookupMin, mapKeys, mapKeysMonotonic, maxView
  , maxViewWithKey, member, minView, minViewWithKey, notMember, null, partition, partitionWithKey
  , restrictKeys, showTree, showTreeWith, size, spanAntitone, split, splitAt, splitLookup, splitRoot
  , take, takeWhileAntitone, toAscList, toDescList, toList, union, unions, valid, withoutKeys, (!)
  , (!?), (\\)
  ) where

import Data.Map
import Data.Set (Set)
import Prelude hiding (drop, filter, foldl, foldl', foldr, foldr', lookup, null, splitAt, take
  , toList)

-- Building

singleton :: k -> a -> Map k a
fromSet :: (k -> a) -> Set k -> Map k a
fromList :: Ord k => [(k, a)] -> Map k a
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a

-- Asking

findWithDefault :: Ord k => a -> k -> Map k a -> a

-- Changing one entry

insert :: Ord k => k -> a -> Map k a -> Map k a
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)

-- Combining

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
mergeWithKey
  :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a
  -> Map k b -> Map k c

-- Mapping

map :: (a -> b) -> Map k a -> Map k b
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey, mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a

-- By position

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a

-- The least and the greatest key

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
