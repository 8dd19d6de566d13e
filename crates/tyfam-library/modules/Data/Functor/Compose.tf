-- One functor inside another.
module Data.Functor.Compose where

import Control.Applicative
import Data.Functor.Contravariant
import Internal.Lifted

infixr 9 `Compose`

newtype Compose f g a = Compose { getCompose :: f (g a) }

-- Instances

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a)
instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a)
instance (Show1 f, Show1 g, Show a) => Show (Compose f g a)
instance (Read1 f, Read1 g, Read a) => Read (Compose f g a)
instance (Functor f, Functor g) => Functor (Compose f g)
instance (Applicative f, Applicative g) => Applicative (Compose f g)
instance (Alternative f, Applicative g) => Alternative (Compose f g)
instance (Foldable f, Foldable g) => Foldable (Compose f g)
instance (Traversable f, Traversable g) => Traversable (Compose f g)
instance (Functor f, Contravariant g) => Contravariant (Compose f g)
instance (Eq1 f, Eq1 g) => Eq1 (Compose f g)
instance (Ord1 f, Ord1 g) => Ord1 (Compose f g)
instance (Show1 f, Show1 g) => Show1 (Compose f g)
instance (Read1 f, Read1 g) => Read1 (Compose f g)
