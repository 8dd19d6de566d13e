{-# LANGUAGE PostfixOperators, NoStarIsType, ImportQualifiedPost, ExplicitNamespaces, NoImplicitPrelude #-}
module Operators (type (*), (!)) where

import Data.Kind qualified as K
import Data.Type.Equality (type (==))
import Prelude (Bool (..), Int, negate, product, (+))
import Prelude qualified

(!) :: Int -> Int
(!) n = product [1 .. n]

six = (3 !) -- expect: type Int
backticks = (six `negate`) -- expect: type Int
stillSection = (six +) -- expect: type Int -> Int

type family (a :: K.Type) * (b :: K.Type) where
  a * b = (a, b)
infixr 7 *

triple :: Int * Bool * (*) Int Int
triple = (1, (True, (2, 3 Prelude.* 4)))

same :: (Int == Int) ~ 'True => ()
same = ()

wrong = (True !) -- expect: error mismatch
unqualified = not -- expect: error scope
data Star (a :: *) -- expect: error parse
