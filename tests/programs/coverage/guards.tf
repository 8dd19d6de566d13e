-- Conditions are not evaluated, but pattern guards are followed.

closed n | n < 0 = 1
         | otherwise = 2

true n | n < 0 = 1
       | True = 2

open n | n < 0 = 1 -- expect: warning incomplete
       | n >= 0 = 2

falls (Just n) | n > 0 = 1
falls _ = 2

leaks (Just n) | n > 0 = 1 -- expect: warning incomplete
leaks Nothing = 2

after n | otherwise = 1
        | n > 0 = 2 -- expect: warning redundant

never n | False = 1 -- expect: warning redundant
        | otherwise = n

both n | otherwise, n > 0 = 1 -- expect: warning incomplete

shadowed otherwise | otherwise = 1 -- expect: warning incomplete

bindings n | let m = n, k <- m, (a, _) <- (k, k) = a

sameVariable x | Just y <- x = y
               | Nothing <- x = 'n'

acrossClauses [] = 'e'
acrossClauses xs | y : _ <- xs = y

flag x | x = 1
flag False = 2

again x | Just _ <- x = 1
        | Just 'a' <- x = 2 -- expect: warning redundant
        | otherwise = 3

call f | Just y <- f 'a' = y -- expect: warning incomplete

-- Each use of a polymorphic variable may be another value.
overloaded :: (forall a. Read a => Maybe a) -> Int
overloaded x | Just (_ :: Int) <- x = 1 -- expect: warning incomplete
             | Nothing <- (x :: Maybe Bool) = 2

value | 'a' < 'b' = 'c' -- expect: warning incomplete

alternative x = case x of -- expect: warning incomplete
  y | y > 'a' -> y
