-- Either of two functors.
module Data.Functor.Sum where

import Data.Functor.Contravariant
import Internal.Lifted

data Sum f g a = InL (f a) | InR (g a)

-- Instances

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a)
instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a)
instance (Show1 f, Show1 g, Show a) => Show (Sum f g a)
instance (Read1 f, Read1 g, Read a) => Read (Sum f g a)
instance (Functor f, Functor g) => Functor (Sum f g)
instance (Foldable f, Foldable g) => Foldable (Sum f g)
instance (Traversable f, Traversable g) => Traversable (Sum f g)
instance (Contravariant f, Contravariant g) => Contravariant (Sum f g)
instance (Eq1 f, Eq1 g) => Eq1 (Sum f g)
instance (Ord1 f, Ord1 g) => Ord1 (Sum f g)
instance (Show1 f, Show1 g) => Show1 (Sum f g)
instance (Read1 f, Read1 g) => Read1 (Sum f g)
