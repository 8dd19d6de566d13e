-- Rejected: plain inference, signatures and rank. One bad binding does not
-- hide the next, so each of these is reported. Run `tyfam check` on this file to
-- read the messages, and `tyfam explain CODE` for the rule behind each.

-- The elements of a list share one type.
ragged = [True, 'x']                              -- expect: error mismatch

-- `x` would have to be a list of itself.
nest x = x : x                                    -- expect: error occurs

-- A lambda-bound function has one type.
useTwice f = (f 'x', f True)                      -- expect: error mismatch

-- With a rank-2 signature the same body is accepted.
useTwiceSigned :: (forall a. a -> a) -> (Char, Bool)
useTwiceSigned f = (f 'x', f True)

-- But then the argument has to be polymorphic.
tooSpecific = useTwiceSigned not                  -- expect: error mismatch

-- `pair` mentions `x`, so it is not closed and is not generalised.
labelled x = let pair y = (x, y) in (pair 'x', pair True)   -- expect: error mismatch

-- The signature promises any `b` that the caller likes.
cast :: a -> b
cast x = x                                        -- expect: error mismatch

-- Without `forall`, the inner `a` is a new variable and not the outer one.
outer :: a -> [a]
outer x = [inner]
  where
    inner :: a
    inner = x                                     -- expect: error mismatch

-- The result would mention `s`, which exists only inside the argument.
newtype Handle s = Handle String

withSession :: (forall s. Handle s -> r) -> r
withSession use = use (Handle "db")

leaked = withSession (\handle -> handle)          -- expect: error skolem-escape
