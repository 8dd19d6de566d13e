-- Strings, and the class behind `OverloadedStrings`.
module Data.String (module Data.String, String, lines, unlines, unwords, words) where

class IsString a where
  fromString :: String -> a

-- Instances

instance a ~ Char => IsString [a]
