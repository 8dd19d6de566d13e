-- Converting between types that differ only in their newtypes.
module Data.Coerce where

-- The solver proves it, from roles and from the newtypes whose constructors are in scope.
class Coercible (a :: k) (b :: k)
type role Coercible representational representational

coerce :: Coercible a b => a -> b
