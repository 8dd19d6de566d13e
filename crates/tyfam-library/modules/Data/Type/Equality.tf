-- Equality of types: as a value that proves it, and as a family that decides it.
{-# LANGUAGE UndecidableInstances #-}
module Data.Type.Equality where

import Control.Category
import Data.Functor.Compose
import Data.Type.Bool

-- unsupported (kind equalities): type (~~), (:~~:)(HRefl)

infix 4 :~:, ==

data a :~: b where
  Refl :: a :~: a

sym :: a :~: b -> b :~: a
trans :: a :~: b -> b :~: c -> a :~: c
castWith :: a :~: b -> a -> b
gcastWith :: a :~: b -> (a ~ b => r) -> r
apply :: f :~: g -> a :~: b -> f a :~: g b
inner :: f a :~: g b -> a :~: b
outer :: f a :~: g b -> f :~: g

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

type family (a :: k) == (b :: k) :: Bool where
  f a == g b = f == g && a == b
  a == a = 'True
  a == b = 'False

-- Instances

instance TestEquality f => TestEquality (Compose f g)

instance Eq (a :~: b)
instance Ord (a :~: b)
instance Show (a :~: b)
instance a ~ b => Read (a :~: b)
instance a ~ b => Enum (a :~: b)
instance a ~ b => Bounded (a :~: b)
instance Category (:~:)
instance TestEquality ((:~:) a)
