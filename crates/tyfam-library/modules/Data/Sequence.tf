-- Finite sequences, with quick access to both ends. Import it qualified. A name that ends in `L`
-- or `l` works from the left, and one in `R` or `r` from the right.
module Data.Sequence where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Ix
import Data.Kind
import Data.String
import GHC.Exts
import Internal.Lifted
import Internal.Runtime

-- unsupported (pattern synonyms): Seq(Empty, (:<|), (:|>))

infixl 9 !?
infixl 5 |>, :>
infixr 5 <|, ><, :<

data Seq (a :: Type)
type role Seq representational

-- Building

empty :: Seq a
singleton :: a -> Seq a
(<|) :: a -> Seq a -> Seq a
(|>) :: Seq a -> a -> Seq a
(><) :: Seq a -> Seq a -> Seq a
fromList :: [a] -> Seq a
fromFunction :: Int -> (Int -> a) -> Seq a
fromArray :: Ix i => Array i a -> Seq a
replicate :: Int -> a -> Seq a
replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateM :: Applicative m => Int -> m a -> m (Seq a)
cycleTaking :: Int -> Seq a -> Seq a
iterateN :: Int -> (a -> a) -> a -> Seq a
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a

-- The two ends

data ViewL a = EmptyL | a :< Seq a
data ViewR a = EmptyR | Seq a :> a

viewl :: Seq a -> ViewL a
viewr :: Seq a -> ViewR a

-- By position

null :: Seq a -> Bool
length :: Seq a -> Int
lookup :: Int -> Seq a -> Maybe a
(!?) :: Seq a -> Int -> Maybe a
index :: Seq a -> Int -> a
update, insertAt :: Int -> a -> Seq a -> Seq a
adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
deleteAt, take, drop :: Int -> Seq a -> Seq a
splitAt :: Int -> Seq a -> (Seq a, Seq a)
chunksOf :: Int -> Seq a -> Seq (Seq a)
inits, tails :: Seq a -> Seq (Seq a)

-- Searching and selecting

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
filter, takeWhileL, takeWhileR, dropWhileL, dropWhileR :: (a -> Bool) -> Seq a -> Seq a
partition, spanl, spanr, breakl, breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)

-- Sorting

sort, unstableSort :: Ord a => Seq a -> Seq a
sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a

-- Mapping and folding

reverse :: Seq a -> Seq a
intersperse :: a -> Seq a -> Seq a
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a

-- Several at once

zip :: Seq a -> Seq b -> Seq (a, b)
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)

-- Instances

instance Eq a => Eq (Seq a)
instance Ord a => Ord (Seq a)
instance Show a => Show (Seq a)
instance Read a => Read (Seq a)
instance Semigroup (Seq a)
instance Monoid (Seq a)
instance a ~ Char => IsString (Seq a)
instance IsList (Seq a) where
  type Item (Seq a) = a
instance Functor Seq
instance Applicative Seq
instance Monad Seq
instance MonadFix Seq
instance Alternative Seq
instance MonadPlus Seq
instance Foldable Seq
instance Traversable Seq
instance Eq1 Seq
instance Ord1 Seq
instance Show1 Seq
instance Read1 Seq

instance Eq a => Eq (ViewL a)
instance Ord a => Ord (ViewL a)
instance Show a => Show (ViewL a)
instance Read a => Read (ViewL a)
instance Functor ViewL
instance Foldable ViewL
instance Traversable ViewL

instance Eq a => Eq (ViewR a)
instance Ord a => Ord (ViewR a)
instance Show a => Show (ViewR a)
instance Read a => Read (ViewR a)
instance Functor ViewR
instance Foldable ViewR
instance Traversable ViewR
