{-# LANGUAGE DefaultSignatures, DeriveFunctor, OverloadedStrings #-}
module Config (Config (Config, name, size), Option (..), Flag (..), Pretty (..), config, label) where

import Data.String (IsString)

data Config = Config { name :: String, size :: Int, secret :: Bool }
data Option a = Option { key :: Char, value :: a } deriving Functor
data Flag = Flag { on :: Bool, off :: Bool }

class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show

config = Config "a" 1 True
label () = "a"
