{-# LANGUAGE UndecidableInstances #-}
import GHC.TypeLits

type Const a b = a

dropped :: Const Int (TypeError ('Text "a"))
dropped = 1

context :: TypeError ('Text "a") => Int            -- expect: error custom
context = 1

deep :: (forall a. a -> Maybe (TypeError ('Text "a"))) -> Int -- expect: error custom
deep _ = 1

type Synonym message = TypeError message           -- expect: error custom
data Field = Field (TypeError ('Text "a"))         -- expect: error custom
class Method a where
  method :: TypeError ('Text "a") => a             -- expect: error custom
