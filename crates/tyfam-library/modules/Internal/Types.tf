-- Types that the Prelude uses and does not export.
{-# LANGUAGE NoImplicitPrelude #-}
module Internal.Types where

import Data.Kind

data Ratio (a :: Type)
data IOException
data RuntimeRep
