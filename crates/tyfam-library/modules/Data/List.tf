-- Lists. A name that ends in `By` takes the comparison as an argument.
module Data.List
  ( module Data.List, all, and, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter
  , find, foldl, foldl', foldl1, foldr, foldr1, head, init, iterate, last, length, lines, lookup
  , map, mapAccumL, mapAccumR, maximum, maximumBy, minimum, minimumBy, notElem, null, or, product
  , repeat, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, sum, tail, take
  , takeWhile, unlines, unwords, unzip, unzip3, words, zip, zip3, zipWith, zipWith3, (!!), (++)
  ) where

import Data.Foldable
import Data.Traversable

infix 5 \\

-- Building

singleton :: a -> [a]
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
iterate' :: (a -> a) -> a -> [a]
scanl' :: (b -> a -> b) -> b -> [a] -> [b]
intersperse :: a -> [a] -> [a]
intercalate :: [a] -> [[a]] -> [a]
transpose :: [[a]] -> [[a]]
subsequences, permutations :: [a] -> [[a]]

-- Taking apart

uncons :: [a] -> Maybe (a, [a])
foldl1' :: (a -> a -> a) -> [a] -> a
inits, tails :: [a] -> [[a]]
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
partition :: (a -> Bool) -> [a] -> ([a], [a])
group :: Eq a => [a] -> [[a]]
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]

-- Searching

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndices :: Eq a => a -> [a] -> [Int]
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndices :: (a -> Bool) -> [a] -> [Int]

-- As sets

nub :: Eq a => [a] -> [a]
nubBy :: (a -> a -> Bool) -> [a] -> [a]
delete :: Eq a => a -> [a] -> [a]
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
union, intersect, (\\) :: Eq a => [a] -> [a] -> [a]
unionBy, intersectBy, deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]

-- In order

sort :: Ord a => [a] -> [a]
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortOn :: Ord b => (a -> b) -> [a] -> [a]
insert :: Ord a => a -> [a] -> [a]
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]

-- With any type of number for a length or position

genericLength :: Num i => [a] -> i
genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericIndex :: Integral i => [a] -> i -> a
genericReplicate :: Integral i => i -> a -> [a]

-- Four to seven lists at once

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith7
  :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
