{-# LANGUAGE NoPolyKinds #-}
-- A kind that nothing determines is `Type`. What the library declares stays polymorphic.
import Data.Kind
import Data.Proxy

data Tag a = Tag
data App f a = App (f a)
data Some = forall a. Some (Proxy a)
data List a = Nil | Cons a (List a)
class Marked a
type Alias = Proxy

type family Size a where
  Size '[] = ()
  Size (_ ': rest) = Maybe (Size rest)

type family Which a
type instance Which (Proxy _) = Int

signed :: Proxy a -> ()
signed _ = ()
inferred Proxy = ()

higher = Proxy :: Proxy Maybe
promoted = Proxy :: Proxy ('Cons Maybe 'Nil)
fine = (App (Just 'a'), signed (Proxy :: Proxy Int), Just () :: Size '[Int], 1 :: Which (Proxy Int))

a = Tag :: Tag Maybe -- expect: error kind
b = Proxy :: Alias Maybe -- expect: error kind
c = undefined :: Size '[Maybe] -- expect: error kind
d = Some higher -- expect: error mismatch
e = signed higher -- expect: error mismatch
f = inferred higher -- expect: error mismatch
g = True && (undefined :: Which (Proxy Maybe)) -- expect: error stuck-family
instance Marked Maybe -- expect: error kind
data Written (a :: k) = Written -- expect: error extension
