import Data.Kind

type First a b = a

type family Plain a
type instance Plain (First Int a) = a  -- expect: error invalid-declaration
type instance forall a b. Plain [First a b] = a
type instance Plain Bool = forall a. a  -- expect: error invalid-type

type family Pairing a b
type instance Pairing a Int = [a]
type instance Pairing Int b = [b]

data family Cell a
data instance Cell (First Int a) = Cell a  -- expect: error invalid-declaration
data instance Cell (Plain a) = Hidden  -- expect: error invalid-type
type instance Cell Char = Int  -- expect: error invalid-declaration

data instance Cell [a] where
  Wrong :: Cell Bool  -- expect: error invalid-declaration

data family Rule :: Constraint  -- expect: error kind
