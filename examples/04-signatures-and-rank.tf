-- What signatures add: polymorphic recursion, scoped variables, higher rank.
--
-- A signature is checked, not trusted. Its variables become rigid (skolems):
-- the body has to work for each of them without learning what it is.

-- A signature may be less general than the principal type.
sameChar :: Char -> Char
sameChar x = x

-- Polymorphic recursion: `depth` calls itself at `Perfect (a, a)`. Inference
-- gives a function one type inside its own body, so this needs the signature.
data Perfect a = Tip a | Fork (Perfect (a, a))

depth :: Perfect a -> Int
depth (Tip _) = 0
depth (Fork t) = 1 + depth t

-- An explicit `forall` scopes over the body, and fixes the order for `@Type`.
normalise :: forall a. (Read a, Show a) => a -> String -> String
normalise _ text = show (read text :: a)

readInt = read @Int                               -- expect: type String -> Int

-- Rank 2: the argument is polymorphic itself, so it can be used at two types.
-- Such a type is never inferred; it flows inward from the signature.
onBoth :: (forall x. [x] -> [x]) -> ([a], [b]) -> ([a], [b])
onBoth f (xs, ys) = (f xs, f ys)

reversed = onBoth reverse ("abc", [True])         -- expect: type ([Char], [Bool])
shortened n = onBoth (take n)                     -- expect: type Int -> ([a], [b]) -> ([a], [b])

-- The polymorphic argument may have a context.
showBoth :: (forall x. Show x => x -> String) -> String
showBoth render = render 'x' ++ render [True]

-- Type variables stand only for types without `forall`. To put a polymorphic
-- value in a list or return it, wrap it in a newtype.
newtype Church = Church (forall a. (a -> a) -> a -> a)

zero = Church (\_ z -> z)                         -- expect: type Church
next (Church n) = Church (\s z -> s (n s z))      -- expect: type Church -> Church
plus (Church m) (Church n) = Church (\s -> m s . n s)   -- expect: type Church -> Church -> Church
times (Church m) (Church n) = Church (m . n)      -- expect: type Church -> Church -> Church

toInt :: Church -> Int
toInt (Church n) = n (+ 1) 0

numerals = iterate next zero                      -- expect: type [Church]

-- Rank 2 as a fence: `s` is chosen by `withSession`, so the result `r` cannot
-- mention it, and no handle outlives its session.
newtype Handle s = Handle String

withSession :: String -> (forall s. Handle s -> r) -> r
withSession name use = use (Handle name)

-- `f $ x` is typed as `f x`, so `$` can pass a polymorphic argument.
nameLength = withSession "db" $ \(Handle name) -> length name   -- expect: type Int
