data Tag a where
  IntTag :: Int -> Tag Int
  BoolTag :: Tag Bool

deriving instance Eq (Tag a)
deriving instance Ord (Tag a)
deriving instance Show (Tag a)
deriving instance Enum (Tag a)  -- expect: error deriving

data Some = forall a. (Eq a, Show a) => Some a
deriving instance Show Some
deriving instance Eq Some  -- expect: error mismatch

data Never
deriving instance Eq Never

type family Element c
data Head c = Head (Element c)
deriving instance Show (Head c)  -- expect: error no-instance

deriving instance Eq (IO a)  -- expect: error deriving
deriving instance Eq (a -> b)  -- expect: error deriving
