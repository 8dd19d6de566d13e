module Nat (Nat (..), type (+), Two) where

data Nat = Z | S Nat

type family m + n where
  'Z + n = n
  'S m + n = 'S (m + n)

type Two = 'S ('S 'Z)
