-- What a group declares is not yet a kind, or a type, inside that group.
import Data.Kind
import Data.Proxy

data Light = Off | Like (Proxy 'Off)  -- expect: error kind

data Outer = Outer Inner
data Inner = Inner (Proxy 'Outer)  -- expect: error kind

data Knot = forall (a :: Knot). Knot (Proxy a)  -- expect: error kind

type Signed :: Type
data Signed = forall (a :: Signed). Signed (Proxy a)  -- expect: error kind

class Store a where
  data Key a
  fetch :: forall (k :: Key a). Proxy k -> a  -- expect: error kind

data Mode = Fast | Slow
data Engine = forall (m :: Mode). Engine (Proxy m) (Proxy 'Fast) Engine
