-- A kind argument is part of its constructor, so `f a` never splits it off.
{-# LANGUAGE UndecidableInstances #-}
import Data.Kind
import Data.Proxy
import Data.Type.Equality

data N = Z | S N
data Tag a b = Tag

-- Matching.
type family Depth (a :: k) :: N where
  Depth (f a) = S (Depth f)
  Depth a = Z

two :: Proxy (Depth (Tag Int Maybe)) -> Proxy (S (S Z))
two p = p

three :: Proxy (Depth (Tag Int Maybe)) -> Proxy (S (S (S Z)))
three p = p -- expect: error mismatch

-- Apartness: `'Nothing` is no application, whatever its kind turns out to be.
nothing :: Proxy (Depth ('Nothing :: Maybe k)) -> Proxy k -> Proxy Z
nothing p _ = p

-- Compatibility: the two equations never overlap.
type family Shape (a :: Maybe Type)
type instance Shape (f a) = Int
type instance Shape 'Nothing = Bool

-- Instances.
class Applied (a :: k) where
  applied :: Proxy a -> ()
instance Applied (f a)

just = applied (Proxy :: Proxy ('Just Int))
bare = applied (Proxy :: Proxy (Proxy :: Type -> Type)) -- expect: error no-instance

-- Unification.
split :: Proxy (f a) -> ()
split _ = ()

cons = split (Proxy :: Proxy '[Int])
nil = split (Proxy :: Proxy ('[] :: [Bool])) -- expect: error mismatch

-- Givens.
absurd :: forall f (a :: Type). f a :~: ('[] :: [Bool]) -> a -> Bool
absurd Refl x = x -- expect: error mismatch

-- The kind arguments of one constructor are still compared.
kinds :: forall j k. (Proxy ('[] :: [j]) ~ Proxy ('[] :: [k])) => Proxy j -> Proxy k
kinds p = p

-- The empty list takes a kind argument like any other constructor.
type NoFlags = '[] @Bool
type NoKind = '[Int] @Type -- expect: error kind

-- A signature may skip one, but a declaration may not.
data Pair (a :: j) (b :: k) = Pair

skipped :: Pair @_ @Bool Maybe b -> Pair @_ @Bool Maybe b
skipped (_ :: Pair @_ Maybe b) = Pair :: Pair @(_ -> _) Maybe b

unskipped :: Pair @_ @Bool Maybe Int -- expect: error kind
unskipped = Pair

class Skipping a where
  skipping :: Pair @_ Int Int -> a -- expect: error invalid-type
