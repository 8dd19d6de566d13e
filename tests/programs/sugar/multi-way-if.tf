{-# LANGUAGE MultiWayIf #-}
-- The first `|` sets a column. Lines that start there or further right belong to the `if`.

nested a b = if | a -> if | b -> 'a' -- expect: type Bool -> Bool -> Char
                          | otherwise -> 'b'
                | otherwise -> 'c'

below m = if -- expect: type Maybe Int -> Int
  | Just n <- m, let k = n + 1, k > 0
  -> k
  | otherwise -> fallback
  where fallback = 0 :: Int

actions a = do -- expect: type Bool -> IO ()
  if | a -> do
         print 1
         print 2
     | otherwise -> case a of
         _ -> print 3
  print 4

braces a = fromEnum if { | a -> 'a' -- expect: type Bool -> Int
  | otherwise -> 'b' } + 1
applied a = if { | a -> not | otherwise -> id } a -- expect: type Bool -> Bool

-- It also ends at what cannot continue it.
statements a = do { if | a -> print 1 | otherwise -> print 2; print 3 }
bindings a = let b = if | a -> 'a' | otherwise -> 'b'; c = b in c
pair a = (if | a -> 'a' | otherwise -> 'b', a) -- expect: type Bool -> (Char, Bool)
condition a = if if | a -> False | True -> a then 'a' else 'b'

data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool

zero :: Ty a -> a
zero t = if | TInt <- t -> 0
            | TBool <- t -> False

open n = if | n < 0 -> 1 | n >= 0 -> 2 -- expect: warning incomplete
late n = if | otherwise -> 1
            | n > 0 -> 2 -- expect: warning redundant
narrowed Nothing = 0
narrowed m = if | Just n <- m -> n

branches a = if | a -> 'a' | otherwise -> True -- expect: error mismatch
guard = if | 'a' -> () -- expect: error mismatch
scopes m = if | Just n <- m -> n | otherwise -> n -- expect: error scope
equals a = if | a = 1 -- expect: error parse
