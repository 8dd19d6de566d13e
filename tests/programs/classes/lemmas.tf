-- A ground constraint that was costly to prove is remembered. That must not outlive what it rests on.
{-# LANGUAGE UndecidableInstances, AllowAmbiguousTypes #-}
import GHC.TypeLits

data Leaf
data Other
data Node t
type family Tower (n :: Nat) t where
  Tower 0 t = t
  Tower n t = Node (Tower (n - 1) t)

class C t where c :: ()
instance C Leaf
instance C t => C (Node t)

first = c @(Tower 150 Leaf)
again = c @(Tower 150 Leaf)
lower = c @(Tower 140 Leaf)

-- Proved from a given, it says nothing of other declarations, nor of the rest of this one.
assumed :: C Other => ()
assumed = c @(Tower 150 Other)

unfounded = c @(Tower 150 Other) -- expect: error no-instance

data Evidence = C Other => Evidence

inside Evidence = c @(Tower 150 Other) :: ()
outside :: Evidence -> ()
outside e = seq (case e of Evidence -> c @(Tower 150 Other) :: ()) (inner e) where
  inner :: Evidence -> ()
  inner _ = c @(Tower 150 Other) -- expect: error no-instance

-- A premise that is left keeps its goal from being remembered, however often it is met.
stuck = (c @(Tower 150 Other), c @(Tower 151 Other)) -- expect: error no-instance
stuckAgain = c @(Tower 151 Other) -- expect: error no-instance
