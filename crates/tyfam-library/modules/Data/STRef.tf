-- Mutable variables in `ST`.
module Data.STRef where

import Control.Monad.ST
import Data.Kind

data STRef (s :: Type) (a :: Type)
type role STRef nominal representational

newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()
modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()

-- Instances

instance Eq (STRef s a)
