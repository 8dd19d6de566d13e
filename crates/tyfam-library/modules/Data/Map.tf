-- Maps with ordered keys. Import it qualified. A name with `With` takes a function that combines
-- two values, and one with `WithKey` gives its function the key too.
module Data.Map where

import Data.Kind
import Data.Set (Set)
import GHC.Exts
import Internal.Lifted
import Internal.Removed

infixl 9 !, !?

data Map (k :: Type) (a :: Type)
type role Map nominal representational

-- Building. `Asc` and `Desc` promise that the list is sorted.

empty :: Map k a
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

null :: Map k a -> Bool
size :: Map k a -> Int
valid :: Ord k => Map k a -> Bool
member, notMember :: Ord k => k -> Map k a -> Bool
lookup :: Ord k => k -> Map k a -> Maybe a
(!?) :: Ord k => Map k a -> k -> Maybe a
(!) :: Ord k => Map k a -> k -> a
findWithDefault :: Ord k => a -> k -> Map k a -> a
lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k v -> Maybe (k, v)
isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
disjoint :: Ord k => Map k a -> Map k b -> Bool

-- Changing one entry

insert :: Ord k => k -> a -> Map k a -> Map k a
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
delete :: Ord k => k -> Map k a -> Map k a
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)

-- Combining

union :: Ord k => Map k a -> Map k a -> Map k a
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
intersection, difference, (\\) :: Ord k => Map k a -> Map k b -> Map k a
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
mergeWithKey
  :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a
  -> Map k b -> Map k c
compose :: Ord b => Map b c -> Map a b -> Map a c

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
mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a

-- Folding and listing

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldl, foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldlWithKey, foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
keys :: Map k a -> [k]
keysSet :: Map k a -> Set k
elems :: Map k a -> [a]
toList, assocs, toAscList, toDescList :: Map k a -> [(k, a)]

-- Selecting

filter :: (a -> Bool) -> Map k a -> Map k a
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitRoot :: Map k b -> [Map k b]

-- By position

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
findIndex :: Ord k => k -> Map k a -> Int
elemAt :: Int -> Map k a -> (k, a)
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
deleteAt, take, drop :: Int -> Map k a -> Map k a
splitAt :: Int -> Map k a -> (Map k a, Map k a)

-- The least and the greatest key

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
findMin, findMax :: Map k a -> (k, a)
deleteMin, deleteMax :: Map k a -> Map k a
deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
minView, maxView :: Map k a -> Maybe (a, Map k a)
minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)

-- Removed. A use is a type error that says what to write instead.

fold :: Whoops "Data.Map.fold is gone. Use foldr."
  => (a -> b -> b) -> b -> Map k a -> b
foldWithKey :: Whoops "Data.Map.foldWithKey is gone. Use foldrWithKey."
  => (k -> a -> b -> b) -> b -> Map k a -> b
showTree :: Whoops "showTree has moved to Data.Map.Internal.Debug.showTree."
  => Map k a -> String
showTreeWith :: Whoops "showTreeWith has moved to Data.Map.Internal.Debug.showTreeWith."
  => (k -> a -> String) -> Bool -> Bool -> Map k a -> String
insertWith' :: Whoops "Data.Map.insertWith' is gone. Use Data.Map.Strict.insertWith."
  => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' :: Whoops "Data.Map.insertWithKey' is gone. Use Data.Map.Strict.insertWithKey."
  => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertLookupWithKey'
  :: Whoops "Data.Map.insertLookupWithKey' is gone. Use Data.Map.Strict.insertLookupWithKey."
  => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)

-- Instances

instance (Eq k, Eq a) => Eq (Map k a)
instance (Ord k, Ord v) => Ord (Map k v)
instance (Show k, Show a) => Show (Map k a)
instance (Ord k, Read k, Read e) => Read (Map k e)
instance Ord k => Semigroup (Map k v)
instance Ord k => Monoid (Map k v)
instance Ord k => IsList (Map k v) where
  type Item (Map k v) = (k, v)
instance Functor (Map k)
instance Foldable (Map k)
instance Traversable (Map k)
instance Eq k => Eq1 (Map k)
instance Ord k => Ord1 (Map k)
instance Show k => Show1 (Map k)
instance (Ord k, Read k) => Read1 (Map k)
