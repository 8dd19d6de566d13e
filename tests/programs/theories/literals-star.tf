-- Without `NoStarIsType`, `*` is a kind, so multiplication is written and printed qualified.
import Data.Proxy
import GHC.TypeLits

double :: Proxy n -> Proxy (n GHC.TypeLits.* 2)
double _ = Proxy

again x = double x                  -- expect: type Proxy a -> Proxy (a GHC.TypeLits.* 2)
