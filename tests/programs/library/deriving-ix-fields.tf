import Data.Ix

data Name = Name String deriving (Eq, Ord, Ix)   -- expect: error no-instance
