{-# LANGUAGE UndecidableInstances #-}
-- An inferred context may apply a family, but cannot grow for ever.
import Data.Kind

type family Fits a :: Constraint
data Slot a = Slot
instance Fits a => Eq (Slot a)

data Shelf a = Shelf (Slot [a]) deriving Eq
same (x :: Shelf a) = x == x   -- expect: type Fits [a] => Shelf a -> Bool

data Nest a = Nest (Slot a) (Nest [a]) (Nest (Maybe a)) deriving Eq   -- expect: error no-instance
