-- Rejected: class constraints that no given and no instance can solve.

-- The context of a signature is never extended, and this one lacks `Eq a`.
equal :: a -> a -> Bool
equal x y = x == y                                -- expect: error no-instance

-- `Ord a` gives its superclass `Eq a`.
equalOrdered :: Ord a => a -> a -> Bool
equalOrdered x y = x == y

-- The other direction does not hold.
smaller :: Eq a => a -> a -> Bool
smaller x y = x < y                               -- expect: error no-instance

-- The instance for lists applies, and then wants `Show (Bool -> Bool)`.
shownFunctions :: String
shownFunctions = show [not]                       -- expect: error no-instance

-- Class constraints are rewritten by given equalities. The first clause finds
-- `Num Int`, and the second looks for `Num Bool`.
data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool

double :: Ty a -> a -> a
double TInt n = n + n
double TBool b = b + b                            -- expect: error no-instance

-- A hidden type has only the instances that its constructor stored.
data Comparable = forall a. Ord a => Comparable a a

ascending :: Comparable -> Bool
ascending (Comparable x y) = x <= y

display :: Comparable -> String
display (Comparable x _) = show x                 -- expect: error no-instance

-- An instance of a class needs instances of its superclasses.
data Suit = Hearts | Spades

instance Ord Suit where compare _ _ = EQ          -- expect: error no-instance
