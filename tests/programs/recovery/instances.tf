-- An instance that holds unsupported syntax still exists.
{-# LANGUAGE MagicHash, UnboxedTuples #-}
class C a where { type F a; m :: a -> F a }
instance C Int where
  type F Int = Bool
  m _ = case 1# of _ -> True  -- expect: error unsupported
used = not (m (1 :: Int))
missing = m 'c'  -- expect: error no-instance

data P a = P
deriving instance Show (P (() -> (# #)))  -- expect: error unsupported
shown = show (P :: P (() -> ()))

type family G a
type instance G Int = P (() -> (# #))
reduced :: G Int
reduced = P

data family D a
data instance D Int = A (() -> (# #)) | B
instance Eq (D Int)
equal d = d == (undefined :: D Int)

-- Without its kind signature, `U` would not be allowed to recurse at another kind.
type U :: k -> P (() -> (# #)) -> *
data U a b = U (U Maybe b) (U Int b)
