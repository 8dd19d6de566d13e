-- The types that GHC has built in.
module GHC.Types
  ( module GHC.Types, Any, Bool(..), Char, Coercible, Constraint, Double, Float, IO, Int, Module(..)
  , Nat, Ordering(..), RuntimeRep(..), SPEC(..), Symbol, TYPE, TyCon(..), Type, VecCount(..)
  , VecElem(..), Word, type (~~)
  ) where

import Data.Kind
import Data.Type.Equality
import GHC.Exts
import GHC.TypeLits
import Internal.Reflection

-- unsupported (linear types): Multiplicity(One, Many), MultMul
-- unsupported (unboxed types): Prelude.IO(IO), TrName(TrNameS, TrNameD)
-- unsupported (unboxed types): KindRep(KindRepTyConApp, KindRepVar, KindRepApp, KindRepFun)
-- unsupported (unboxed types): KindRep(KindRepTYPE, KindRepTypeLitS, KindRepTypeLitD)

-- Parts of a `KindRep`

type KindBndr = Int
data TypeLitSort = TypeLitSymbol | TypeLitNat

-- Instances

instance Show TypeLitSort
