-- This message has 2 ^ 60 pieces, which GHC would try to print.
{-# LANGUAGE UndecidableInstances #-}
import Data.Kind
import GHC.TypeLits

type family Repeat message n :: Constraint where
  Repeat message 0 = TypeError message
  Repeat message n = Repeat (message ':<>: message) (n - 1)

loud :: Repeat ('Text "no") 60 => ()
loud = ()
use :: ()
use = loud                                         -- expect: error custom
