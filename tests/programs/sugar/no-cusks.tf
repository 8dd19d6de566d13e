{-# LANGUAGE StandaloneKindSignatures #-}
-- To name this extension turns `CUSKs` off, so an annotated header is no longer a signature.
import Data.Kind

type Signed :: k -> Type
data Signed a = Signed (Signed Maybe) (Signed Int)

data Explicit :: forall k. k -> Type where
  First :: Explicit Int
  Second :: Explicit Maybe

data Annotated (a :: k) = Annotated (Annotated Maybe) -- expect: error kind
