-- The types that GHC has built in.
module GHC.Types
  ( module GHC.Types, Any, Bool(..), Char, Coercible, Constraint, Double, Float, IO, Int
  , Ordering(..), RuntimeRep(..), SPEC(..), TYPE, Type, VecCount(..), VecElem(..), Word, type (~~)
  ) where

import Data.Kind
import Data.Type.Equality
import GHC.Exts

-- unsupported (unboxed types): Prelude.IO(IO)
-- unsupported (type-level literals): Nat, Symbol
-- unsupported (linear types): Multiplicity(One, Many), MultMul
-- unsupported (run-time types): TyCon(TyCon), Module(Module), TrName(TrNameS, TrNameD), KindBndr
-- unsupported (run-time types): KindRep(KindRepTyConApp, KindRepVar, KindRepApp, KindRepFun)
-- unsupported (run-time types): KindRep(KindRepTYPE, KindRepTypeLitS, KindRepTypeLitD)
-- unsupported (run-time types): TypeLitSort(TypeLitSymbol, TypeLitNat)
