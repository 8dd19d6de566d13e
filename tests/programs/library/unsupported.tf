-- A name that the library leaves out may be imported, and is in scope like any other.
import Data.Sequence (Seq(..))
import GHC.Exts (Coercible, coerce)
import GHC.Types (Nat)
import qualified Data.Type.Equality as Equality

isEmpty Empty = True   -- expect: error unsupported

cast = coerce          -- expect: error unsupported

data Nat = Z
zero :: Nat            -- expect: error scope
zero = Z

same = HRefl           -- expect: error scope
