-- Categories over any kind, and entailment as one of them.
import Data.Kind
import Data.Type.Equality

class Category (c :: k -> k -> Type) where
  type Ob c (a :: k) :: Constraint
  type Ob c a = ()
  ident :: Ob c a => c a a
  (%) :: c b d -> c a b -> c a d

instance Category (->) where { ident = id; (%) = (.) }

newtype Nat f g = Nat (forall x. f x -> g x)
instance Category Nat where { ident = Nat id; Nat f % Nat g = Nat (f . g) }

data Dict c = c => Dict
newtype a :- b = Sub (a => Dict b)

(\\) :: a => (b => r) -> (a :- b) -> r
r \\ Sub Dict = r
instance Category (:-) where { ident = Sub Dict; f % g = Sub $ Dict \\ f \\ g }

ordEq :: Ord a :- Eq a
ordEq = Sub Dict

weaken :: (a, b) :- a
weaken = Sub Dict

newtype Op c a b = Op (c b a)
instance Category (:~:) where { ident = Refl; Refl % Refl = Refl }
