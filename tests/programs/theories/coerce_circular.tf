-- A variable inside a data type is not inferred to be coercible to that type.
import Data.Coerce

listed (x :: a) = coerce x :: [a]  -- expect: error no-instance
called (x :: a -> Int) = coerce x :: a  -- expect: error no-instance

-- Only a recursive newtype could be passed, but a signature may ask for one.
signed :: Coercible a [a] => a -> [a]
signed = coerce

-- `f` may drop its argument.
applied (x :: f a) = coerce x :: a  -- expect: type Coercible (a b) b => a b -> b
