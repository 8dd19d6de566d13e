-- A program of several modules. `tyfam check Main.tf` reads the other two as well.

import Data.Sized (Vec, append, toList)
import qualified Data.Sized as V
import Nat

pair = V.cons 'a' (V.cons 'b' V.nil)   -- expect: type Vec ('S ('S 'Z)) Char

-- The equations of `+` come with `Nat`, and the instance for `Show` with `Data.Sized`.
four :: Vec (Two + Two) Char
four = append pair pair

main = print four >> putStrLn (toList four)
