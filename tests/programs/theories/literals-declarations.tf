import Data.Typeable
import GHC.TypeLits

type family Open (n :: Nat)
type instance Open 1 = Int
type instance Open 2 = Bool

type family Pred n where
  Pred (n + 1) = n                                 -- expect: error invalid-type

instance KnownNat 3                                -- expect: error invalid-declaration
instance Typeable Maybe                            -- expect: error invalid-declaration

data Vec (n :: Nat) a where
  Nil :: Vec 0 a
  Cons :: a -> Vec n a -> Vec (n + 1) a

data Tag (s :: Symbol) where
  A :: Tag "a"
  B :: Tag "b"

onlyA :: Tag "a" -> ()
onlyA A = ()

snoc :: Vec n a -> a -> Vec (n + 1) a
snoc Nil y = Cons y Nil
snoc (Cons x xs) y = Cons x (snoc xs y)
