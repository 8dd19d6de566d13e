-- Types that the Prelude uses and does not export.
{-# LANGUAGE NoImplicitPrelude #-}
module Internal.Types where

import Data.Kind

infixr 5 :|

data NonEmpty a = a :| [a]
data Ratio (a :: Type)
type role Ratio representational
data ReadPrec (a :: Type)
type role ReadPrec representational
data IOException
data RuntimeRep
