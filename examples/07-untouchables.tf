-- Untouchable variables: why a match on a GADT often wants a signature.
--
-- Under a given `a ~ Int`, the wanted `?r ~ Int` has two solutions, `?r := Int`
-- and `?r := a`, and neither is better. The solver does not guess: a variable
-- from outside the branch is untouchable inside it, and has to be determined by
-- something outside. 22-rejected-gadts.tf shows what happens when nothing does.

data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool
  TList :: Ty a -> Ty [a]
  TOpaque :: Ty a

data Switch a where
  On :: Switch Int

-- One body, two incomparable types. A signature picks between them.
asInt :: Switch a -> Int
asInt On = 0

asIndex :: Switch a -> a
asIndex On = 0

-- An annotation around the match fixes the result from outside.
annotated s = (case s of On -> 0) :: Int          -- expect: type Switch a -> Int

-- So does the place where the result is used.
negated s = not (case s of On -> True)            -- expect: type Switch a -> Bool

-- So does a branch with no given equality, wherever it stands. The first two
-- branches wait until the wildcard has settled that the result is `Bool`.
isScalar t = case t of                            -- expect: type Ty a -> Bool
  TInt -> True
  TBool -> True
  _ -> False

-- A variable that arises inside the branch is touchable there. Here the
-- element type of `[]` and the type of `y` are found under the given.
singleton :: Switch a -> a -> [Int]
singleton On x = (\y -> y : []) x

-- An existential or a class context alone brings no equality, so nothing
-- becomes untouchable.
data Measured = forall x. Eq x => Measured x x

balanced (Measured x y) = x == y                  -- expect: type Measured -> Bool

-- A local function that matches on a GADT needs a signature for the same
-- reasons as a top-level one.
describe :: Ty a -> a -> String
describe ty value = "<" ++ go ty value ++ ">"
  where
    go :: Ty b -> b -> String
    go TInt n = show n
    go TBool b = if b then "yes" else "no"
    go (TList t) xs = unwords (map (go t) xs)
    go TOpaque _ = "?"
