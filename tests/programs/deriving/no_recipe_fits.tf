{-# LANGUAGE GeneralizedNewtypeDeriving, DeriveFunctor #-}
-- Instances that these extensions cannot derive.
import Data.Kind

class Binary a b
class Stored a where
  data Store a
class Sized (a :: k) where
  type Size k :: Type
newtype Fix f = Fix (f (Fix f))

newtype Partial = Partial Int deriving Binary -- expect: error deriving
newtype Flat = Flat Int deriving Monad -- expect: error deriving
newtype Endo a = Endo (a -> a) deriving Applicative -- expect: error deriving
data Boxed = Boxed Int deriving Num -- expect: error deriving
newtype Key = Key Int deriving Stored -- expect: error deriving
newtype Width = Width Int deriving Sized -- expect: error deriving
data Same = Same deriving ((~) Same) -- expect: error deriving
data Tree a = Tree (Fix (Either a)) deriving Functor -- expect: error deriving
data Box a = Box a deriving Foldable -- expect: error deriving
