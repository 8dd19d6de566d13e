import Data.Proxy
import Data.Type.Bool
import Data.Type.Equality
import GHC.Exts (Any, Constraint, IsList(..))

chosen :: If (Int == Bool || Not 'False) Char () :~: Char
chosen = Refl

type family Showable a :: Constraint where Showable a = Show a

unknown :: Proxy (Any :: Bool)
unknown = Proxy

first :: IsList l => l -> Item l
first = head . toList
letter = first "ab"   -- expect: type Char

wrong :: ('True && a) :~: 'True
wrong = Refl   -- expect: error mismatch
