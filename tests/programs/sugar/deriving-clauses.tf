{-# LANGUAGE DeriveTraversable #-}
-- `DeriveTraversable` implies `DeriveFunctor` and `DeriveFoldable`. A clause infers its context.
import Data.Kind
import Data.Proxy

data Tree a = Leaf | Node [Tree a] a (Int, Maybe a) deriving (Functor, Foldable, Traversable)
data Nest a = End a | Twice (Nest (a, a)) deriving (Functor, Foldable, Traversable)
data Empty a deriving (Functor, Foldable, Traversable)
data Phantom a = Phantom (Int -> Int) deriving (Functor, Foldable, Traversable)
data Free f a = Pure a | Free (f (Free f a)) deriving (Functor, Foldable, Traversable)
data Even f a = Zero | Even (Odd f a) deriving Functor
data Odd f a = Odd (f (Even f a)) deriving Functor
newtype Compose f g a = Compose (f (g a)) deriving Functor
newtype Applied p x a = Applied (p x a) deriving Functor
data Kinded (b :: k) (a :: k) = Kinded deriving Functor
data Plain :: Type -> Type where { Plain :: b -> Plain b } deriving Functor

free t = fmap not (Free t) -- expect: type Functor f => f (Free f Bool) -> Free f Bool
walked t = traverse Just (Free t) -- expect: type Traversable f => f (Free f b) -> Maybe (Free f b)
mutual t = fmap not (Even t) -- expect: type Functor f => Odd f Bool -> Even f Bool
composed = fmap not (Compose [Just True]) -- expect: type Compose [] Maybe Bool
applied = fmap not (Applied (Left 'a')) -- expect: type Applied Either Char Bool
kinded = fmap not (Kinded :: Kinded Int Bool)

-- An argument of an argument is a result again. Synonyms are seen through.
type Flip a b = b -> a
type Ignore a = Int
newtype Cont r a = Cont ((a -> r) -> r) deriving Functor
data Aliased a = Aliased (Flip a Int) (Ignore a -> Int) (Proxy a) deriving Functor
data Wide a = Wide (a, a, a, a, a, a, a, a) deriving (Functor, Foldable, Traversable)

data Poly a = Poly (forall f. Functor f => f a) (Int -> forall b. b -> a) deriving Functor
data Some a = Some (forall b. Either b a) deriving (Functor, Foldable)
data Beside a = Beside a (forall b. b -> b) deriving (Functor, Foldable, Traversable)
data Given f a = Given (forall b. Functor f => b -> f a) deriving Functor
given t = fmap not (t `asTypeOf` Given undefined) -- expect: type Functor f => Given f Bool -> Given f Bool

data family D a b
data instance D Int b = DInt b deriving Functor
newtype instance D Bool b = DBool [b] deriving (Functor, Foldable)
class HasRow a where data Row a :: Type -> Type
instance HasRow Int where data Row Int b = Row b deriving Functor
families = (fmap not (DInt True), length (DBool ""), fmap not (Row True))

type family F a
type family G a :: Type -> Type
type instance G Int = []
data Reduced a = Reduced (G Int a) deriving Functor
data Opaque a = Opaque a

data A = A deriving Functor -- expect: error deriving
data B (f :: Type -> Type) = B deriving Functor -- expect: error deriving
data C a = C (a -> Int) deriving Functor -- expect: error deriving
data E a = E (Int -> a) deriving Foldable -- expect: error deriving
data H a = H (Either a Int) deriving Functor -- expect: error deriving
data I a = I (F a) deriving Functor -- expect: error deriving
data J a = forall b. J b a deriving Functor -- expect: error deriving
data K a = K (forall b. Eq a => b -> a) deriving Functor -- expect: error deriving
data L a = L (forall b. Either b a) deriving (Functor, Foldable, Traversable) -- expect: error deriving
data instance D [a] a = Repeated a deriving Functor -- expect: error deriving
data instance D Char [b] = Specific b deriving Functor -- expect: error deriving
