-- Functors that consume their argument, where ordinary ones produce it.
module Data.Functor.Contravariant where

infixl 4 $<, >$$<, >$<, >$

class Contravariant f where
  contramap :: (a' -> a) -> f a -> f a'
  (>$) :: b -> f b -> f a

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
($<) :: Contravariant f => f b -> b -> f a
phantom :: (Functor f, Contravariant f) => f a -> f b

-- Functions, wrapped so that they are contravariant

newtype Predicate a = Predicate { getPredicate :: a -> Bool }
newtype Comparison a = Comparison { getComparison :: a -> a -> Ordering }
newtype Equivalence a = Equivalence { getEquivalence :: a -> a -> Bool }
newtype Op a b = Op { getOp :: b -> a }

defaultComparison :: Ord a => Comparison a
defaultEquivalence :: Eq a => Equivalence a
comparisonEquivalence :: Comparison a -> Equivalence a

-- Instances

instance Semigroup (Predicate a)
instance Monoid (Predicate a)
instance Contravariant Predicate

instance Semigroup (Comparison a)
instance Monoid (Comparison a)
instance Contravariant Comparison

instance Semigroup (Equivalence a)
instance Monoid (Equivalence a)
instance Contravariant Equivalence

instance Num a => Num (Op a b)
instance Fractional a => Fractional (Op a b)
instance Floating a => Floating (Op a b)
instance Semigroup a => Semigroup (Op a b)
instance Monoid a => Monoid (Op a b)
instance Contravariant (Op a)
