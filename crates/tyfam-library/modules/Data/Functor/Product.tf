-- Both of two functors.
module Data.Functor.Product where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Functor.Contravariant
import Internal.Lifted

data Product f g a = Pair (f a) (g a)

-- Instances

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a)
instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a)
instance (Show1 f, Show1 g, Show a) => Show (Product f g a)
instance (Read1 f, Read1 g, Read a) => Read (Product f g a)
instance (Functor f, Functor g) => Functor (Product f g)
instance (Applicative f, Applicative g) => Applicative (Product f g)
instance (Monad f, Monad g) => Monad (Product f g)
instance (MonadFix f, MonadFix g) => MonadFix (Product f g)
instance (Alternative f, Alternative g) => Alternative (Product f g)
instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)
instance (Foldable f, Foldable g) => Foldable (Product f g)
instance (Traversable f, Traversable g) => Traversable (Product f g)
instance (Contravariant f, Contravariant g) => Contravariant (Product f g)
instance (Eq1 f, Eq1 g) => Eq1 (Product f g)
instance (Ord1 f, Ord1 g) => Ord1 (Product f g)
instance (Show1 f, Show1 g) => Show1 (Product f g)
instance (Read1 f, Read1 g) => Read1 (Product f g)
