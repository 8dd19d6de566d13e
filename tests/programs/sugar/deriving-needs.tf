{-# LANGUAGE DeriveTraversable #-}
-- Each container around the last parameter needs the class that is being derived.
import Data.Kind

type family G a :: Type -> Type
data Opaque a = Opaque a

data A a = A [Opaque a] deriving Functor -- expect: error no-instance
data B b a = B (G b a) deriving Functor -- expect: error no-instance
data C f a = C (f Int a) deriving Functor -- expect: error no-instance
data D f a = D (forall b. f b a) deriving Functor -- expect: error no-instance
data E a = E (forall f. Foldable f => f a) deriving Foldable -- expect: error ambiguous
data F a = F (forall b. Show b => (b, a)) deriving Foldable -- expect: error ambiguous
data H a = H a deriving (Functor, Traversable) -- expect: error no-instance
