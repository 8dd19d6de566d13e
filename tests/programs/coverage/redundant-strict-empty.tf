-- A strict field of an empty type makes a clause redundant.
import Data.Void
data SM a = N | J !a
f :: SM Void -> Int
f N = 1
f (J _) = 2 -- expect: warning redundant
