-- A name that the library leaves out may be imported, and is in scope like any other.
import Data.Sequence (Seq(..))
import GHC.Types (Multiplicity)
import Type.Reflection (eqTypeRep)
import qualified Data.Type.Equality as Equality

isEmpty Empty = True   -- expect: error unsupported

equal = eqTypeRep      -- expect: error unsupported

data Multiplicity = Z
zero :: Multiplicity   -- expect: error scope
zero = Z

same = HRefl           -- expect: error scope
