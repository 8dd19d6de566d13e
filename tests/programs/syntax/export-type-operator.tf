module M
  ( C (type (+), (-), F, type G)
  , C ((%))  -- expect: error scope
  , C (type (-))  -- expect: error scope
  ) where
import Prelude (Maybe (type Just))
class C a where
  type a + b
  type a % b
  type F a
  type G a
  (-) :: a
