import Data.Kind

class Keyed a where
  type Key a
  type Key a = Int

instance Keyed Bool
instance Keyed (Maybe a) where
  type Key _ = Char
instance Keyed [a] where
  type Key [Int] = Int  -- expect: error invalid-declaration
instance Keyed (a, b) where
  type Key (b, a) = a  -- expect: error invalid-declaration
type instance Key Char = Int  -- expect: error invalid-declaration

keys :: (Key Bool, Key (Maybe ()))
keys = (1, 'k')

class Picky a where
  type Choice a
  type Choice [a] = a  -- expect: error invalid-declaration

class Aloof a where
  type Unrelated b  -- expect: error invalid-declaration
