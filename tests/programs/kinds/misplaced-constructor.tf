-- To promote these would be `unsupported`. Where their kinds could not fit anyway, it is a mistake.
import Data.Proxy

type family F a
data T a = Leaf (F a) | a ~ Int => Same

type A = [Leaf] -- expect: error kind
type B = Same -> Int -- expect: error kind
type C = Proxy (Same Int) -- expect: error kind
type D = Proxy Leaf -- expect: error unsupported
