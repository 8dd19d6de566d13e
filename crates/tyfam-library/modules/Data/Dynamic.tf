-- A value together with its type.
module Data.Dynamic (module Data.Dynamic, Typeable) where

import Control.Exception
import Data.Typeable (Typeable)
import Internal.Reflection

data Dynamic where
  Dynamic :: TypeRep a -> a -> Dynamic

toDyn :: Typeable a => a -> Dynamic
fromDyn :: Typeable a => Dynamic -> a -> a
fromDynamic :: Typeable a => Dynamic -> Maybe a
dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApp :: Dynamic -> Dynamic -> Dynamic
dynTypeRep :: Dynamic -> SomeTypeRep

-- Instances

instance Show Dynamic
instance Exception Dynamic
