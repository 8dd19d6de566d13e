-- A coercion may not rest on itself, and unwrapping ends.
import Data.Coerce

newtype Loop = Loop Loop
loop :: Loop -> Int
loop = coerce   -- expect: error limit

newtype Rose = Rose [Rose]
newtype Bush = Bush [Bush]
replant :: Rose -> Bush
replant = coerce   -- expect: error limit

newtype Double' a = Double' (Double' (a, a))
double :: Double' Int -> Int
double = coerce   -- expect: error limit
