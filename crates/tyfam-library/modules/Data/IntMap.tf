-- Maps whose keys are `Int`. Import it qualified. The names follow those of `Data.Map`.
module Data.IntMap (module Data.IntMap, Key) where

import Data.IntSet (IntSet, Key)
import Data.Kind
import GHC.Exts
import Internal.Lifted
import Internal.Removed

infixl 9 !, !?

data IntMap (a :: Type)
type role IntMap representational

-- Building. `Asc` promises that the list is sorted.

empty :: IntMap a
singleton :: Key -> a -> IntMap a
fromSet :: (Key -> a) -> IntSet -> IntMap a
fromList :: [(Key, a)] -> IntMap a
fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscList :: [(Key, a)] -> IntMap a
fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromDistinctAscList :: [(Key, a)] -> IntMap a

-- Asking

null :: IntMap a -> Bool
size :: IntMap a -> Int
member, notMember :: Key -> IntMap a -> Bool
lookup :: Key -> IntMap a -> Maybe a
(!?) :: IntMap a -> Key -> Maybe a
(!) :: IntMap a -> Key -> a
findWithDefault :: a -> Key -> IntMap a -> a
lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
disjoint :: IntMap a -> IntMap b -> Bool

-- Changing one entry

insert :: Key -> a -> IntMap a -> IntMap a
insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
delete :: Key -> IntMap a -> IntMap a
adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)

-- Combining

union :: IntMap a -> IntMap a -> IntMap a
unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unions :: Foldable f => f (IntMap a) -> IntMap a
unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
intersection, difference, (\\) :: IntMap a -> IntMap b -> IntMap a
intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
mergeWithKey
  :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a
  -> IntMap b -> IntMap c
compose :: IntMap c -> IntMap Int -> IntMap c

-- Mapping

map :: (a -> b) -> IntMap a -> IntMap b
mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey, mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a

-- Folding and listing

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldl, foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldlWithKey, foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
keys :: IntMap a -> [Key]
keysSet :: IntMap a -> IntSet
elems :: IntMap a -> [a]
toList, assocs, toAscList, toDescList :: IntMap a -> [(Key, a)]

-- Selecting

filter :: (a -> Bool) -> IntMap a -> IntMap a
filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
split :: Key -> IntMap a -> (IntMap a, IntMap a)
splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitRoot :: IntMap a -> [IntMap a]

-- The least and the greatest key

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
findMin, findMax :: IntMap a -> (Key, a)
deleteMin, deleteMax :: IntMap a -> IntMap a
deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)

-- Removed. A use is a type error that says what to write instead.

fold :: Whoops "Data.IntMap.fold' is gone. Use Data.IntMap.foldr or Prelude.foldr."
  => (a -> b -> b) -> b -> IntMap a -> b
foldWithKey :: Whoops "Data.IntMap.foldWithKey is gone. Use foldrWithKey."
  => (Key -> a -> b -> b) -> b -> IntMap a -> b
showTree :: Whoops "Data.IntMap.showTree has moved to Data.IntMap.Internal.Debug.showTree"
  => IntMap a -> String
showTreeWith
  :: Whoops "Data.IntMap.showTreeWith has moved to Data.IntMap.Internal.Debug.showTreeWith"
  => Bool -> Bool -> IntMap a -> String
insertWith' :: Whoops "Data.IntMap.insertWith' is gone. Use Data.IntMap.Strict.insertWith."
  => (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey'
  :: Whoops "Data.IntMap.insertWithKey' is gone. Use Data.IntMap.Strict.insertWithKey."
  => (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a

-- Instances

instance Eq a => Eq (IntMap a)
instance Ord a => Ord (IntMap a)
instance Show a => Show (IntMap a)
instance Read e => Read (IntMap e)
instance Semigroup (IntMap a)
instance Monoid (IntMap a)
instance IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
instance Functor IntMap
instance Foldable IntMap
instance Traversable IntMap
instance Eq1 IntMap
instance Ord1 IntMap
instance Show1 IntMap
instance Read1 IntMap
