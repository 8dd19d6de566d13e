{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, RoleAnnotations #-}
-- Coercions and roles: a second, coarser equality, under which a newtype is its field.

import Data.Coerce
import Data.Monoid (Sum (..))

newtype Age = Age Int

-- `Coercible` unwraps newtypes, and goes under lists and functions. It costs nothing at run time.
ages :: [Int] -> [Age]
ages = coerce

older :: Age -> Age
older = coerce (succ :: Int -> Int)

-- It is inferred like any class, and never guesses a type.
next x = coerce x + (1 :: Int)                    -- expect: type Coercible a Int => a -> Int

-- A parameter's role says what two arguments must have in common: nothing if it is phantom, their
-- representation if it is representational, and everything if it is nominal.
data Tagged tag a = Tagged a

retag :: Tagged Bool Int -> Tagged Char Age
retag = coerce

-- An index is nominal. Otherwise a match on `IsInt` would prove `Age ~ Int`.
data Tag a where
  IsInt :: Tag Int

forged :: Tag Age
forged = coerce IsInt                             -- expect: error no-instance

-- An annotation protects an invariant: `Age` might be ordered in another way.
type role Sorted nominal
data Sorted a = Sorted [a]

resorted :: Sorted Int -> Sorted Age
resorted = coerce                                 -- expect: error no-instance

-- Deriving by `newtype` or `via` coerces each method of another type's instance.
newtype Score = Score Int
  deriving newtype (Eq, Num)
  deriving (Semigroup, Monoid) via Sum Int

total = mconcat [Score 1, 2, 3]                   -- expect: type Score

-- So the roles guard it too.
class Known a where
  tag :: Tag a

instance Known Int where
  tag = IsInt

newtype Year = Year Int deriving newtype Known    -- expect: error no-instance
