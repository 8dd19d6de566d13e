-- `Vec` is abstract: its constructors are not exported. The name `Data.Sized` says that the root
-- of the program is one folder up, which is where `Nat` is found.
module Data.Sized (Vec, nil, cons, append, toList) where

import Nat

data Vec n a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

instance Show a => Show (Vec n a) where
  show = show . toList

nil :: Vec 'Z a
nil = Nil

cons :: a -> Vec n a -> Vec ('S n) a
cons = Cons

append :: Vec m a -> Vec n a -> Vec (m + n) a
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

toList :: Vec n a -> [a]
toList Nil = []
toList (Cons x xs) = x : toList xs
