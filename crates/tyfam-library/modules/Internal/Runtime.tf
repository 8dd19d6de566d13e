-- Types that other modules mention and none exports.
module Internal.Runtime where

import Data.Ix
import Data.Kind

data ThreadId
data Weak (v :: Type)
type role Weak representational
data Array (i :: Type) (e :: Type)
type role Array nominal representational

-- Instances

instance Eq ThreadId
instance Ord ThreadId
instance Show ThreadId

instance (Ix i, Eq e) => Eq (Array i e)
instance (Ix i, Ord e) => Ord (Array i e)
instance (Ix a, Show a, Show b) => Show (Array a b)
instance (Ix a, Read a, Read b) => Read (Array a b)
instance Functor (Array i)
instance Foldable (Array i)
instance Ix i => Traversable (Array i)
