-- A context that turns into a class lends its superclasses only if it is then smaller than the head.
{-# LANGUAGE UndecidableInstances #-}
import Data.Kind

type family Needs a :: Constraint
type instance Needs a = Ord a

class Eq a => Reduced a
instance Needs a => Reduced a   -- expect: error no-instance

class Eq a => Given a
instance (c ~ Ord, c a) => Given a   -- expect: error no-instance

class Eq a => Larger a
instance Needs a => Larger [a]
