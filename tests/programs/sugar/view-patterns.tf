{-# LANGUAGE ViewPatterns #-}

data R = R { flag :: Bool }
data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool

plain (not -> b) = b -- expect: type Bool -> Bool
chained (fromEnum . not -> show -> s) = s -- expect: type Bool -> String
inside (not -> a, R { flag = show -> b }) ~[id -> c] = (a, b, c) -- expect: type (Bool, R) -> [a] -> (Bool, String, a)
lambda (\c -> [c, 'a'] -> s) = s -- expect: type Char -> [Char]
annotated (read -> n :: Int) = n -- expect: type String -> Int

-- A view sees the variables to its left.
left f (f -> y) = y -- expect: type (a -> b) -> a -> b
within (f, f -> y) = y -- expect: type (a -> b, a) -> b
right (g -> y) g = y -- expect: error scope

-- It counts as a use, for the order of bindings and for which are closed.
early (late -> n) = n -- expect: type Char -> Bool
late c = c == 'a'
open f = let (f -> a) = (); tag b = (a, b) in (tag 'a', tag True) -- expect: error mismatch
closed = let (id -> a) = (); tag b = (a, b) in (tag 'a', tag True)

-- On the left of a binding, it does not see the other names of the block.
outer = let { late = (); (late -> b) = 'a' } in b -- expect: type Bool
(picker, picker -> picked) = (not, True)
(flag -> fromField) = R True
sibling = let { f = not; (f -> b) = True } in b -- expect: error scope
(late -> topLevel) = 'a' -- expect: error scope

widen :: (forall a. a -> a) -> forall b. b -> b
widen f = f
both (widen -> f) = (f 'a', f True)
narrow = (\(id -> f) -> (f 'a', f True)) :: (forall a. a -> a) -> (Char, Bool) -- expect: error mismatch

zero :: Ty a -> a
zero (id -> TInt) = 0
zero (id -> TBool) = False

refined :: Ty a -> a -> Int
refined TInt (Just -> Just n) = n
refined TInt (Just -> Nothing) = 0
refined TBool (fromEnum -> n) = n

-- The pattern alone says whether a match can fail.
total :: Monad m => m Bool -> m Bool
total m = do { (not -> b) <- m; pure b }
partial :: Monad m => m Bool -> m ()
partial m = do { (not -> True) <- m; pure () } -- expect: error no-instance

notFunction ('a' -> c) = c -- expect: error mismatch
result (not -> 'a') = () -- expect: error mismatch
argument :: Char -> Bool
argument (not -> b) = b -- expect: error mismatch
expression = (x -> x) -- expect: error parse
