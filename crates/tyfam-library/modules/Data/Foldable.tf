-- Reducing a container to one value.
module Data.Foldable
  ( module Data.Foldable, Foldable(..), all, and, any, concat, concatMap, forM_, mapM_, msum
  , notElem, or, sequence_
  ) where

import Control.Applicative
import Control.Monad

-- Searching

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a

-- With effects

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
asum :: (Foldable t, Alternative f) => t (f a) -> f a
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
