-- A variable against a list of itself.
import Data.Proxy
type family Same a b :: Bool where
  Same a a = 'True
  Same a b = 'False
f :: a -> Proxy (Same a [a]) -> Proxy 'False
f _ p = p -- expect: error stuck-family
