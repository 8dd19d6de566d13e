-- Numbers and strings as types, and type errors that a program words itself.
{-# LANGUAGE NoStarIsType #-}
module GHC.TypeLits
  ( module GHC.TypeLits, CmpNat, Div, KnownNat, Log2, Mod, Nat, SomeNat(..), sameNat, type (*)
  , type (+), type (-), type (<=), type (<=?), type (^)
  ) where

import Data.Proxy
import Data.Type.Equality
import GHC.TypeNats hiding (natVal, natVal', someNatVal)

-- unsupported (unboxed types): natVal', symbolVal'

infixl 5 :$$:
infixl 6 :<>:

-- Those of `GHC.TypeNats`, with `Integer` for `Natural`

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
someNatVal :: Integer -> Maybe SomeNat

-- The kind of `"text"`
data Symbol

-- From types to values and back. The solver proves `KnownSymbol` of each literal.

class KnownSymbol (s :: Symbol)
data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
someSymbolVal :: String -> SomeSymbol
sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)

-- The solver computes these families on literals. The equations are all that holds besides.

type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol where
  AppendSymbol "" s = s
  AppendSymbol s "" = s

type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering where
  CmpSymbol s s = 'EQ

-- A constraint that reduces to `TypeError message` is reported in those words.

type family TypeError (message :: ErrorMessage) :: b where {}

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage -- side by side
  | ErrorMessage :$$: ErrorMessage -- one above the other

-- Instances

instance Eq SomeSymbol
instance Ord SomeSymbol
instance Show SomeSymbol
instance Read SomeSymbol
