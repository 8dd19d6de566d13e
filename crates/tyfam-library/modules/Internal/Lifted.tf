-- The classes of GHC's `Data.Functor.Classes`, without their methods. No module here exports
-- them, but `Show (Compose f g a)` and the like hold only through them.
module Internal.Lifted where

import Data.Kind

class Eq1 (f :: Type -> Type)
class Eq1 f => Ord1 f
class Show1 (f :: Type -> Type)
class Read1 (f :: Type -> Type)

-- Instances

instance Eq1 Maybe
instance Eq a => Eq1 (Either a)
instance Eq1 []
instance Eq a => Eq1 ((,) a)

instance Ord1 Maybe
instance Ord a => Ord1 (Either a)
instance Ord1 []
instance Ord a => Ord1 ((,) a)

instance Show1 Maybe
instance Show a => Show1 (Either a)
instance Show1 []
instance Show a => Show1 ((,) a)

instance Read1 Maybe
instance Read a => Read1 (Either a)
instance Read1 []
instance Read a => Read1 ((,) a)
