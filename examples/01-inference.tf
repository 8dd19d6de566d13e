-- Inference without signatures.
--
-- Every binding here gets its principal type: the one of which all its other
-- types are instances. `tyfam check --types` prints them, and `tyfam test`
-- holds them against the comments on the right.

-- Nothing is known about `x`, so its type stays a variable.
same x = x                                        -- expect: type a -> a
first x _ = x                                     -- expect: type a -> b -> a

-- Each application is an equation: `g x` makes `g` a function from the type of
-- `x`, and `f (g x)` makes its result the argument of `f`.
compose f g x = f (g x)                           -- expect: type (a -> b) -> (c -> a) -> c -> b
share f g x = f x (g x)                           -- expect: type (a -> b -> c) -> (a -> b) -> a -> c

-- Feeding `f` its own result forces the two ends of its type together.
twice f x = f (f x)                               -- expect: type (a -> a) -> a -> a

-- The condition is a `Bool`, and the branches agree.
choose c x y = if c then x else y                 -- expect: type Bool -> a -> a -> a

-- Patterns give equations too.
swap (x, y) = (y, x)                              -- expect: type (a, b) -> (b, a)

orElse Nothing y = y                              -- expect: type Maybe a -> a -> a
orElse (Just x) _ = x

-- Inside its own definition a function has one type. It is generalised after.
fold _ z [] = z                                   -- expect: type (a -> b -> b) -> b -> [a] -> b
fold f z (x : xs) = f x (fold f z xs)

append xs ys = fold (:) ys xs                     -- expect: type [a] -> [a] -> [a]
flatten xss = fold append [] xss                  -- expect: type [[a]] -> [a]
each f = fold (compose (:) f) []                  -- expect: type (a -> b) -> [a] -> [b]

-- Order does not matter. Bindings are sorted by dependency, and those that
-- call each other are inferred together.
deal xs = (evens xs, odds xs)                     -- expect: type [a] -> ([a], [a])

evens [] = []                                     -- expect: type [a] -> [a]
evens (x : xs) = x : odds xs

odds [] = []                                      -- expect: type [a] -> [a]
odds (_ : xs) = evens xs

-- An overloaded operator leaves a class constraint, which becomes the context.
merge [] ys = ys                                  -- expect: type Ord a => [a] -> [a] -> [a]
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

sort [] = []                                      -- expect: type Ord a => [a] -> [a]
sort [x] = [x]
sort xs = merge (sort (evens xs)) (sort (odds xs))

-- Each use of a generalised binding takes a fresh copy of its type.
sorted = (sort "haskell", sort [True, False])     -- expect: type ([Char], [Bool])
