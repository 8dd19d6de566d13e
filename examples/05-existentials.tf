-- Existential types: a constructor that hides a type.
--
-- Building a value forgets the type. Matching on it introduces a fresh rigid
-- variable, which may be used inside the branch and may not leave it.

-- The constructor stores a `Show` instance next to the value.
data Showable = forall a. Show a => Showable a

mixed = [Showable 'x', Showable True, Showable [LT]]   -- expect: type [Showable]

-- The result is a `String`, which says nothing about the hidden type. That
-- equation floats out of the branch, so no signature is needed.
render (Showable x) = show x                      -- expect: type Showable -> String

-- A stream is a hidden state and a way to advance it. This is the GADT
-- spelling of an existential: `s` does not occur in the result.
data Step s a = Done | Skip s | Yield a s

data Stream a where
  Stream :: s -> (s -> Step s a) -> Stream a

stream xs = Stream xs step                        -- expect: type [a] -> Stream a
  where
    step [] = Done
    step (y : ys) = Yield y ys

unstream (Stream start step) = go start           -- expect: type Stream a -> [a]
  where
    go s = case step s of
      Done -> []
      Skip s' -> go s'
      Yield x s' -> x : go s'

keep :: (a -> Bool) -> Stream a -> Stream a
keep wanted (Stream start step) = Stream start $ \s -> case step s of
  Yield x s' | not (wanted x) -> Skip s'
  other -> other

-- The new state pairs the hidden one with a counter, and is hidden in turn.
limit :: Int -> Stream a -> Stream a
limit n (Stream start step) = Stream (n, start) counted
  where
    counted (0, _) = Done
    counted (k, s) = case step s of
      Done -> Done
      Skip s' -> Skip (k, s')
      Yield x s' -> Yield x (k - 1, s')

firstVowels = unstream . limit 3 . keep (`elem` "aeiou") . stream   -- expect: type [Char] -> [Char]

-- An existential is dual to a rank-2 function: whoever consumes the value has
-- to cope with every type that might be inside.
withShowable :: Showable -> (forall a. Show a => a -> r) -> r
withShowable (Showable x) use = use x
