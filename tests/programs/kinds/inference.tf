import Data.Kind
import Data.Proxy

data Same (a :: k) (b :: k)

-- Only a complete header allows recursion at another kind.
data Swap (a :: k) (b :: j) = Swap (Swap b a)
data Half (a :: k) (b :: j) c = Half (Same a b)  -- expect: error kind

data Rep :: forall k. k -> Type where
  RepInt :: Rep Int
  RepMaybe :: Rep Maybe

data Loose a where
  LooseInt :: Loose Int
  LooseMaybe :: Loose Maybe  -- expect: error kind

data Self f = Self (f f)  -- expect: error kind

late :: forall a k (b :: k). Same a b  -- expect: error kind
late = undefined

anyKind :: (forall k (a :: k). Proxy a -> Int) -> Int
anyKind f = f (Proxy :: Proxy Int) + f (Proxy :: Proxy Maybe)

oneKind :: (forall a. Proxy a -> Int) -> Int
oneKind f = f (Proxy :: Proxy Int)  -- expect: error mismatch

data Path edge from to = Step (edge from to)
isStep (Step _) = True  -- expect: type Path a b c -> Bool

circular :: Proxy (a :: f a)  -- expect: error kind
circular = undefined

data Earlier a = Earlier (Later a) a  -- expect: error kind
data Later b = Later (Earlier b) (b Int)
