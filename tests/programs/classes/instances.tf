import Data.Kind

class Small a
class Holds (c :: Constraint)
class Ready
class Steady

instance Small a => Small [[a]]
instance Small (a, a) => Small (Either a b)  -- expect: error undecidable
instance c => Holds c
instance Ready => Steady  -- expect: error undecidable
instance Small (forall a. a)  -- expect: error invalid-type

data Coin = Heads | Tails
instance Ord Coin  -- expect: error no-instance

instance Show Coin where
  show :: a -> String
  show _ = "coin"

class (a ~ Int) => Integer' a
instance Integer' Bool  -- expect: error mismatch

class Loop [a] => Loop a  -- expect: error cycle

type family Demand a :: Constraint
class Demand a => Demanding a  -- expect: error cycle
