-- Only the standard classes let a number be defaulted.
import Data.Bits
import Data.Ix
import Text.Printf

sized :: Int
sized = rangeSize (1, 5)

annotated :: String
annotated = printf "%d %s" (1 :: Int) "a"

printed :: String
printed = printf "%d" 1   -- expect: error ambiguous

bits :: Int
bits = popCount 5   -- expect: error ambiguous
