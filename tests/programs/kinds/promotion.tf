import Data.Kind
import Data.Proxy

data family Cell a
data instance Cell Int = Empty | Full (Proxy 'Empty)  -- expect: error kind

named :: Proxy 'Empty  -- expect: error kind
named = undefined

data Shown where
  Shown :: Show a => a -> Shown
type Example = 'Shown Int  -- expect: error kind

data Tagged :: Eq a => a -> Type  -- expect: error kind

data Tag a where
  IntTag :: Tag Int
  BoolTag :: Tag Bool

type family Untag (t :: Tag a) :: Type where
  Untag 'IntTag = Int
  Untag 'BoolTag = Bool

flag :: Untag 'BoolTag
flag = True
