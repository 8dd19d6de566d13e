-- Type classes.
--
-- A class constraint is solved in the same loop as an equality: from a given,
-- from a given's superclass, or by an instance, whose context becomes new
-- wanteds.

class Semiring a where
  zero, one :: a
  (<+>), (<.>) :: a -> a -> a

  -- A default serves every instance that leaves the method out.
  total :: [a] -> a
  total = foldr (<+>) zero

infixl 6 <+>
infixl 7 <.>

-- Whoever has `Ring a` also has its superclass `Semiring a`.
class Semiring a => Ring a where
  opposite :: a -> a

instance Semiring Int where
  zero = 0
  one = 1
  (<+>) = (+)
  (<.>) = (*)

instance Ring Int where
  opposite = negate

instance Semiring Bool where
  zero = False
  one = True
  (<+>) = (||)
  (<.>) = (&&)

  total :: [Bool] -> Bool
  total = or

-- An instance with a context: matrices over any semiring form another.
data Matrix a = Matrix a a a a deriving (Eq, Show)

instance Semiring a => Semiring (Matrix a) where
  zero = Matrix zero zero zero zero
  one = Matrix one zero zero one
  Matrix a b c d <+> Matrix e f g h = Matrix (a <+> e) (b <+> f) (c <+> g) (d <+> h)
  Matrix a b c d <.> Matrix e f g h =
    Matrix (a <.> e <+> b <.> g) (a <.> f <+> b <.> h) (c <.> e <+> d <.> g) (c <.> f <+> d <.> h)

power x n = foldr (<.>) one (replicate n x)       -- expect: type Semiring a => a -> Int -> a

-- Inferred contexts are simplified. `Ring a` makes `Semiring a` unnecessary,
-- and the instance turns `Semiring (Matrix a)` into `Semiring a`.
minus x y = x <+> opposite y                      -- expect: type Ring a => a -> a -> a
fibonacci n = case power (Matrix one one one zero) n of   -- expect: type Semiring a => Int -> a
  Matrix _ x _ _ -> x

-- A class with two parameters is a relation between types.
class Embeds a b where
  embed :: a -> b

instance Embeds Bool Int where
  embed = fromEnum

instance Semiring a => Embeds a (Matrix a) where
  embed x = Matrix x zero zero x

-- Neither parameter determines the other, so both have to be known.
scalar = embed (embed True :: Int) :: Matrix Int   -- expect: type Matrix Int

-- A constructor can store an instance, and matching on it makes that a given.
data Sum a where
  Sum :: Semiring a => [a] -> Sum a

evaluate :: Sum a -> a
evaluate (Sum terms) = total terms
