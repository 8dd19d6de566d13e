import Data.Kind
import Data.Proxy

data Pair a b where
  Pair :: forall b a. { left :: b, right :: a } -> Pair a b

ordered = Pair @Bool @Int  -- expect: type Bool -> Int -> Pair Int Bool
skipped = const @_ @Bool 'a'  -- expect: type Bool -> Char

data Named (a :: k) = Named
kindFirst = Named @Type @Int
kindHidden = Proxy @Maybe

inferred x = x
onInferred = inferred @Int  -- expect: error mismatch
illKinded = id @Maybe  -- expect: error kind
polymorphic = id @(forall a. a)  -- expect: error unsupported
