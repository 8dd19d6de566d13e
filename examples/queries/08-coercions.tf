-- `Coercible` is solved by unwrapping newtypes, and by the roles of the other types.

import Data.Coerce
import Data.Set (Set)

newtype Age = Age Int
newtype Rose = Rose [Rose]

-- Lift goes under `->` and the list, and Unwrap does the rest.
?- |- Coercible (Age -> [Int]) (Int -> [Age])     -- expect: proved

-- The elements of a set are nominal, so this needs `Age ~ Int`.
?- |- Coercible (Set Age) (Set Int)               -- expect: refuted

-- Nth takes a given apart, and Recast uses the result.
?- Coercible [a] [b] |- Coercible (Maybe b) (Maybe a)   -- expect: proved

-- `f` might be `Set`.
?- |- Coercible (f Age) (f Int)                   -- expect: stuck

-- `?x` could be `Int` or `Age`, and the solver does not guess.
?- |- Coercible ?x Int                            -- expect: stuck

-- A recursive newtype is unwrapped only as far as it must be.
?- |- Coercible Rose [[Rose]]                     -- expect: proved
