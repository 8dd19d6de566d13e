{-# LANGUAGE NoStarIsType, UndecidableInstances #-}

-- Numbers and strings as types. The solver computes with them, but does no
-- algebra.

import Data.Kind (Constraint)
import Data.Proxy
import GHC.TypeLits

data Vec (n :: Nat) a where
  Nil :: Vec 0 a
  Cons :: a -> Vec n a -> Vec (n + 1) a

pair :: Vec 2 Char
pair = Cons 'a' (Cons 'b' Nil)

-- `KnownNat` brings a number down to a value.
size :: forall n a. KnownNat n => Vec n a -> Integer
size _ = natVal (Proxy @n)

-- Invert works back from a result: `2 * ?n ~ 8` gives `?n ~ 4`.
half :: Proxy (2 * n) -> Proxy n
half _ = Proxy

four = half (Proxy @8)                            -- expect: type Proxy 4

-- That only finds unknowns, and is never a proof. The match gives
-- `n + 1 ~ m + 1`, from which `n ~ m` does not follow. Compare 11-vectors.tf.
rest :: Vec (n + 1) a -> Vec n a
rest (Cons _ xs) = xs                             -- expect: error mismatch

-- `a <= b` is short for `(a <=? b) ~ 'True`.
first :: 1 <= n => Vec n a -> a
first (Cons x _) = x

a = first pair
none = first Nil                                  -- expect: error mismatch

-- With `TypeError`, a library words the error itself.
type family Member (name :: Symbol) (names :: [Symbol]) :: Constraint where
  Member name (name ': _) = ()
  Member name (_ ': names) = Member name names
  Member name '[] = TypeError ('Text "There is no column " ':<>: 'ShowType name)

column :: forall name. (KnownSymbol name, Member name '["id", "age"]) => Proxy name -> String
column = symbolVal

age = column (Proxy @"age")
height = column (Proxy @"height")                 -- expect: error custom
