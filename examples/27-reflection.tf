-- `Typeable a` is a value that says which type `a` is. The solver builds it from
-- the type's parts, so nobody writes an instance.

import Data.Typeable

data Tree a = Leaf | Node (Tree a) a (Tree a)

-- Reflect takes `Typeable (Tree [a])` apart, until only `Typeable a` is left.
describe x = typeOf (Node Leaf [x] Leaf)          -- expect: type Typeable a => a -> TypeRep

-- Comparing two of them at run time gives an equality, as a GADT does.
double :: forall a. Typeable a => a -> a
double x = case eqT @a @Int of
  Just Refl -> x * 2
  Nothing -> x

-- So a hidden type can be recovered.
data Some = forall a. (Typeable a, Eq a) => Some a

instance Eq Some where
  Some x == Some y = Just x == cast y

-- Without the constraint, a function still cannot tell what it was given.
peek :: a -> Maybe Int
peek x = cast x                                   -- expect: error no-instance
