-- Truth values.
module Data.Bool (module Data.Bool, Bool(..), not, otherwise, (&&), (||)) where

bool :: a -> a -> Bool -> a
