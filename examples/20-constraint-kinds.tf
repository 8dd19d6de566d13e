{-# LANGUAGE UndecidableInstances #-}

-- Constraints are types of kind `Constraint`. They can be named, passed as
-- arguments and computed by families.

import Data.Kind (Constraint, Type)
import Data.Proxy

-- A synonym for a context.
type Printable a = (Show a, Ord a)

showLargest :: Printable a => [a] -> String
showLargest = show . maximum

-- A constraint as a value. Matching on `Dict` makes it a given.
data Dict (c :: Constraint) where
  Dict :: c => Dict c

eqFromOrd :: Dict (Ord a) -> Dict (Eq [a])
eqFromOrd Dict = Dict

-- An equality is a constraint like any other.
convert :: Dict (a ~ b) -> a -> b
convert Dict x = x

-- An existential that takes its class as a parameter.
data Some (c :: Type -> Constraint) where
  Some :: c a => a -> Some c

things = [Some 'x', Some True] :: [Some Show]     -- expect: type [Some Show]

describe :: Some Show -> String
describe (Some x) = show x

-- A family that demands `c` of every type in a list. Nothing shows that the
-- unknown `c t` is smaller than the left-hand side, hence the pragma.
type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)

data HList :: [Type] -> Type where
  HNil :: HList '[]
  (:&) :: t -> HList ts -> HList (t ': ts)

infixr 5 :&

-- The given `All c ts` is stuck until the match reveals `ts`. It then reduces
-- to a pair, and both halves become givens.
collect :: All c ts => Proxy c -> (forall t. c t => t -> r) -> HList ts -> [r]
collect _ _ HNil = []
collect c f (x :& xs) = f x : collect c f xs

codes = collect (Proxy @Enum) fromEnum ('a' :& True :& GT :& HNil)   -- expect: type [Int]

-- An associated constraint lets each instance limit its elements. A sorted
-- list is no `Functor`, since mapping over it needs `Ord`.
class Mappable f where
  type Allowed f a :: Constraint
  type Allowed f a = ()
  mapOver :: Allowed f b => (a -> b) -> f a -> f b

instance Mappable [] where
  mapOver = map

newtype Sorted a = Sorted [a]

instance Mappable Sorted where
  type Allowed Sorted a = Ord a
  mapOver f (Sorted xs) = Sorted (foldr (place . f) [] xs)
    where
      place y ys = let (before, after) = span (< y) ys in before ++ y : after

flipped = mapOver not (Sorted [False, True])      -- expect: type Sorted Bool
