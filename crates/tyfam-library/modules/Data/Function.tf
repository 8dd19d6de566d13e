-- Ways to combine functions.
module Data.Function (module Data.Function, const, flip, id, ($), (.)) where

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
fix :: (a -> a) -> a
