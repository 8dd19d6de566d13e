{-# LANGUAGE UndecidableInstances #-}
module Data.Type.Equality
  ( (:~:)(..), TestEquality(..), type (==), sym, trans, castWith, gcastWith, apply, inner, outer
  ) where

-- unsupported (kind equalities): ~~ :~~: HRefl

infix 4 :~:, ==
infixr 3 &&

data (a :: k) :~: (b :: k) where
  Refl :: a :~: a

sym :: (a :~: b) -> (b :~: a)
trans :: (a :~: b) -> (b :~: c) -> (a :~: c)
castWith :: (a :~: b) -> a -> b
gcastWith :: (a :~: b) -> ((a ~ b) => r) -> r
apply :: (f :~: g) -> (a :~: b) -> (f a :~: g b)
inner :: (f a :~: g b) -> (a :~: b)
outer :: (f a :~: g b) -> (f :~: g)

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

type family (a :: k) == (b :: k) :: Bool where
  f a == g b = f == g && a == b
  a == a = 'True
  a == b = 'False

type family (a :: Bool) && (b :: Bool) :: Bool where
  'False && a = 'False
  'True && a = a
  a && 'False = 'False
  a && 'True = a
  a && a = a

instance Eq (a :~: b)
instance Ord (a :~: b)
instance Show (a :~: b)
instance a ~ b => Read (a :~: b)
instance a ~ b => Enum (a :~: b)
instance a ~ b => Bounded (a :~: b)
instance TestEquality ((:~:) a)
