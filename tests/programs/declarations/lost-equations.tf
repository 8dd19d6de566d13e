-- A family that has lost an equation to an error causes no others.
import Data.Proxy
data N = Z | S N

type family Add a b where
  Add Z b = b
  Add (S a) b = S (Add a b)

type family Mul a b where
  Mul (S a) b = Add b (Mul a b) -- expect: error undecidable
  Mul a b = Z

one :: Proxy (Mul (S Z) (S Z)) -> Proxy (S Z)
one p = p

type family IsInt a :: Bool where
  IsInt Int = Maybe -- expect: error kind
  IsInt a = 'False
  IsInt Bool = 'False

int :: Proxy (IsInt Int) -> Proxy 'True
int p = p

type family Open a
type instance Open Int = Bool -- expect: error family-overlap
type instance Open a = Char

second :: Open Int
second = 'c'

unrelated = not 'c' -- expect: error mismatch
