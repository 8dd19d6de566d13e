-- An instance that holds unsupported syntax still exists.
{-# LANGUAGE MagicHash, DerivingStrategies, FunctionalDependencies #-}
class C a where { type F a; m :: a -> F a }
instance C Int where
  type F Int = Bool
  m _ = case 1# of _ -> True  -- expect: error unsupported
used = not (m (1 :: Int))
missing = m 'c'  -- expect: error no-instance

data T = T
deriving stock instance Show T  -- expect: error unsupported
shown = show T

data P a = P
type family G a
type instance G Int = P 1  -- expect: error unsupported
reduced :: G Int
reduced = P

data family D a
data instance D Int = A (P 1) | B deriving Eq
equal d = d == (undefined :: D Int)

class Describe a where describe :: a -> String
instance Ord a => Describe [a]
instance {-# OVERLAPPING #-} Describe [Int -> Int]  -- expect: error unsupported
described = describe [succ :: Int -> Int]

-- Without its kind signature, `U` would not be allowed to recurse at another kind.
type U :: k -> P 1 -> *
data U a b = U (U Maybe b) (U Int b)
