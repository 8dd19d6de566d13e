-- Natural numbers as types.
{-# LANGUAGE NoStarIsType #-}
module GHC.TypeNats where

import Data.Proxy
import Data.Type.Equality
import Numeric.Natural

-- unsupported (unboxed types): natVal'

infix 4 <=, <=?
infixl 6 +, -
infixl 7 *, `Div`, `Mod`
infixr 8 ^

-- The kind of `0`, `1` and so on
data Nat

-- From types to values and back. The solver proves `KnownNat` of each literal.

class KnownNat (n :: Nat)
data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
someNatVal :: Natural -> SomeNat
sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)

-- The solver computes these families on literals. The equations are all that holds besides.

type family (a :: Nat) + (b :: Nat) :: Nat where
  0 + n = n
  n + 0 = n

type family (a :: Nat) - (b :: Nat) :: Nat where
  n - 0 = n

type family (a :: Nat) * (b :: Nat) :: Nat where
  0 * n = 0
  n * 0 = 0
  1 * n = n
  n * 1 = n

type family (a :: Nat) ^ (b :: Nat) :: Nat where
  n ^ 0 = 1
  1 ^ n = 1
  n ^ 1 = n

type family Div (a :: Nat) (b :: Nat) :: Nat where
  Div n 1 = n

type family Mod (a :: Nat) (b :: Nat) :: Nat where
  Mod n 1 = 0

type family Log2 (a :: Nat) :: Nat where {}

type family CmpNat (a :: Nat) (b :: Nat) :: Ordering where
  CmpNat n n = 'EQ

type family (a :: Nat) <=? (b :: Nat) :: Bool where
  0 <=? n = 'True
  n <=? n = 'True

type a <= b = (a <=? b) ~ 'True

-- Instances

instance Eq SomeNat
instance Ord SomeNat
instance Show SomeNat
instance Read SomeNat
