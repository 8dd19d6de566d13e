-- A coercion may not rest on itself, and unwrapping ends.
import Data.Coerce

newtype Loop = Loop Loop
loop :: Loop -> Int
loop = coerce   -- expect: error no-instance

newtype Ping = Ping Pong
newtype Pong = Pong Ping
bounce :: Ping -> Pong
bounce = coerce   -- expect: error no-instance

assumed :: Coercible Ping Pong => Pong -> Ping
assumed = coerce

newtype Rose = Rose [Rose]
newtype Bush = Bush [Bush]
replant :: Rose -> Bush
replant = coerce   -- expect: error limit

newtype Double' a = Double' (Double' (a, a))
double :: Double' Int -> Int
double = coerce   -- expect: error no-instance

byRole :: Double' Int -> Double' Bool
byRole = coerce
