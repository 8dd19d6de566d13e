-- Proofs by induction.
--
-- The solver only rewrites; it does no induction. `'Z + n` reduces, while
-- `n + 'Z` is stuck. A lemma is a function that returns `a :~: b`: recursion is
-- the induction, and matching on `Refl` hands the solver the result as a given.
-- Termination is not checked, so a proof is only as good as its recursion.

import Data.Kind (Type)
import Data.Type.Equality
import Data.Void

data Nat = Z | S Nat

data SNat :: Nat -> Type where
  SZ :: SNat 'Z
  SS :: SNat n -> SNat ('S n)

type family (m :: Nat) + (n :: Nat) :: Nat where
  'Z + n = n
  'S m + n = 'S (m + n)

infixl 6 +

-- The step wants `'S (k + 'Z) ~ 'S k`. Decomp leaves `k + 'Z ~ k`, which is the
-- induction hypothesis.
plusZero :: SNat n -> n + 'Z :~: n
plusZero SZ = Refl
plusZero (SS k) = case plusZero k of Refl -> Refl

-- `gcastWith proof x` checks `x` with the proof's equality as a given.
plusSucc :: SNat m -> SNat n -> m + 'S n :~: 'S (m + n)
plusSucc SZ _ = Refl
plusSucc (SS k) n = gcastWith (plusSucc k n) Refl

associative :: SNat a -> SNat b -> SNat c -> (a + b) + c :~: a + (b + c)
associative SZ _ _ = Refl
associative (SS k) b c = gcastWith (associative k b c) Refl

-- A proof can also be spelt out, step by step.
congruent :: m :~: n -> 'S m :~: 'S n
congruent Refl = Refl

commutative :: SNat m -> SNat n -> m + n :~: n + m
commutative SZ n = sym (plusZero n)
commutative (SS k) n = congruent (commutative k n) `trans` sym (plusSucc n k)

-- A negation is a function to `Void`. This one has no case to consider.
zeroIsNoSuccessor :: 'Z :~: 'S n -> Void
zeroIsNoSuccessor proof = case proof of {}

-- Lemmas at work: reversal moves one element at a time to an accumulator.
data Vec :: Nat -> Type -> Type where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

size :: Vec n a -> SNat n
size Nil = SZ
size (Cons _ xs) = SS (size xs)

reverseOnto :: Vec m a -> Vec n a -> Vec (m + n) a
reverseOnto Nil acc = acc
reverseOnto (Cons x xs) acc =
  gcastWith (plusSucc (size xs) (size acc)) (reverseOnto xs (Cons x acc))

backwards :: Vec n a -> Vec n a
backwards xs = gcastWith (plusZero (size xs)) (reverseOnto xs Nil)

onePlusOne = commutative (SS SZ) (SS SZ)          -- expect: type 'S ('S 'Z) :~: 'S ('S 'Z)
