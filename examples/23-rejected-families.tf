-- Rejected: equalities between type families that the solver cannot prove.
-- "Stuck" is weaker than "false": some of these hold for every actual type.

import Data.Kind (Type)
import Data.Type.Equality

data Nat = Z | S Nat

data Vec :: Nat -> Type -> Type where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

type family (m :: Nat) + (n :: Nat) :: Nat where
  'Z + n = n
  'S m + n = 'S (m + n)

-- This side reduces.
padLeft :: Vec n a -> Vec ('Z + n) a
padLeft xs = xs

-- This one is true as well, but only by induction. See 12-proofs.tf.
padRight :: Vec n a -> Vec (n + 'Z) a
padRight xs = xs                                  -- expect: error stuck-family

-- Here the family does reduce, and the result is wrong.
miscounted :: Vec ('S 'Z + 'S 'Z) Char
miscounted = Cons 'x' Nil                         -- expect: error mismatch

type family IsInt a :: Bool where
  IsInt Int = 'True
  IsInt a = 'False

-- `a` is not apart from `Int`: a caller may choose `Int`.
hasty :: a -> IsInt a :~: 'False
hasty _ = Refl                                    -- expect: error stuck-family

-- `[a]` is apart from `Int`.
careful :: a -> IsInt [a] :~: 'False
careful _ = Refl

type family Stored a
type instance Stored Bool = Int
type instance Stored Char = Int

-- An open family has no "otherwise". Without an equation it stays as it is.
missing :: a -> Stored [a] -> Int
missing _ n = n                                   -- expect: error stuck-family

-- Equal results do not mean equal arguments, as `Bool` and `Char` show.
invert :: (Stored a ~ Stored b) => a -> b
invert x = x                                      -- expect: error mismatch
