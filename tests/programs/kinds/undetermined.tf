-- A kind that nothing determines in a right side counts as a family application.
import Data.Proxy

type None = Proxy '[]

type family Marker a
type instance Marker Int = Proxy '[]  -- expect: error undecidable
type instance Marker [[[a]]] = Proxy '[]
type instance Marker None = Int  -- expect: error invalid-type

instance Show (None -> a)  -- expect: error invalid-type
