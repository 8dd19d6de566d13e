{-# LANGUAGE OverloadedStrings #-}
-- A `default` declaration may list types of strings.
import Data.Text (Text)

default (Int, Text)

number = 1 -- expect: type Int
string = "a" -- expect: type Text
