-- Which local bindings are polymorphic.
--
-- Hindley-Milner generalises every `let`. Under GADTs and type families that
-- would mean quantifying over constraints which depend on the assumptions in
-- scope, so the rule here is narrower: a local binding without a signature is
-- generalised only if it is closed. Closed means that it mentions nothing but
-- imports, top-level bindings and other closed bindings.

-- `wrap` mentions nothing from outside, so it serves two types.
wrapBoth x y = (wrap x, wrap y)                   -- expect: type a -> b -> ([a], [b])
  where
    wrap z = [z]

-- A lambda-bound function is never polymorphic: both uses share one type.
applyBoth f x y = (f x, f y)                      -- expect: type (a -> b) -> a -> a -> (b, b)

-- Closedness is inherited. `four` uses `two`, which is closed itself.
squares x y =                                     -- expect: type a -> b -> (((a, a), (a, a)), ((b, b), (b, b)))
  let two z = (z, z)
      four z = two (two z)
   in (four x, four y)

-- `tag` mentions the argument `t`, so it is open and has a single type. The
-- program is accepted, but `x` and `y` have been forced to agree.
tagBoth t x y = (tag x, tag y)                    -- expect: type a -> b -> b -> ((a, b), (a, b))
  where
    tag z = (t, z)

-- One cure is to close the binding, by passing in what it needs.
tagClosed t x y = (tag t x, tag t y)              -- expect: type a -> b -> c -> ((a, b), (a, c))
  where
    tag u z = (u, z)

-- The other is a signature. The explicit `forall` brings `t` into scope in the
-- body, while `z` is quantified afresh.
tagSigned :: forall t x y. t -> x -> y -> ((t, x), (t, y))
tagSigned t x y = (tag x, tag y)
  where
    tag :: z -> (t, z)
    tag z = (t, z)

-- Most open bindings are loops, and one type is all they need.
splitOn sep = go []                               -- expect: type Eq a => a -> [a] -> [[a]]
  where
    go word [] = [reverse word]
    go word (c : cs)
      | c == sep = reverse word : go [] cs
      | otherwise = go (c : word) cs

-- A closed binding is generalised over its class constraints as well.
report = line "ready" True ++ line "grade" 'A'    -- expect: type [Char]
  where
    line name value = name ++ ": " ++ show value ++ "\n"

-- The `NoMonoLocalBinds` pragma restores the Hindley-Milner rule for a file.
