-- A choice between two types.
module Data.Either (module Data.Either, Either(..), either) where

isLeft, isRight :: Either a b -> Bool
fromLeft :: a -> Either a b -> a
fromRight :: b -> Either a b -> b

-- With lists

lefts :: [Either a b] -> [a]
rights :: [Either a b] -> [b]
partitionEithers :: [Either a b] -> ([a], [b])
