{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, DeriveAnyClass, DefaultSignatures #-}
{-# LANGUAGE UndecidableInstances #-}
import Control.Category (Category)
import Control.Monad.State
import Data.Functor.Const
import Data.Kind
import Data.Monoid
import Data.Typeable

newtype App s m a = App (StateT s m a)
  deriving newtype (Functor, Applicative, Monad, MonadState s, MonadTrans)
count :: App Int IO ()
count = modify (+ 1)

newtype Arrow c a b = Arrow (c a b) deriving newtype Category

data family Store a :: Type -> Type
newtype instance Store Int a = Ints [a] deriving newtype (Functor, Semigroup)

class Container a where
  type Element a
  first :: a -> Element a
instance Container [a] where
  type Element [a] = a
  first = head
newtype Stack a = Stack [a] deriving newtype Container
top = first (Stack "a")   -- expect: type Char

newtype Score a = Score a
  deriving (Semigroup, Monoid) via Sum a
  deriving Show via forall b. Const a b
  deriving Typeable
double x = Score x <> Score x   -- expect: type Num a => a -> Score a

newtype Name = Name String
deriving via (a :: Type) instance Eq a => Eq (Score a)
deriving newtype instance Semigroup Name

-- The default comes before the field, which has no instance.
class Pretty a where
  type Width a
  type Width (a :: Type) = Int
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show
newtype Box a = Box a deriving (Show, Pretty)
boxed x = pretty (Box x)   -- expect: type Show a => a -> String
width = 1 :: Width (Box ())

-- The recipe for `Enum` does not fit, so the field lends its instance.
newtype Day = Day Int deriving Enum

-- Only a standalone instance may have a method with a context on the newtype.
class Keyed a where key :: Eq a => a -> Int
instance Keyed Int
newtype Key = Key Int deriving Eq
deriving newtype instance Keyed Key
newtype Lock = Lock Int deriving Eq deriving newtype Keyed   -- expect: error no-instance

class Flatten m where flatten :: m (m a) -> m a
newtype Wrap m a = Wrap (m a) deriving newtype Flatten   -- expect: error no-instance

data Plain = Plain Int deriving newtype Num   -- expect: error deriving
data Other = Other Int deriving Ord via Int deriving stock Eq   -- expect: error no-instance
newtype Half = Half Int deriving Bounded via Maybe   -- expect: error deriving
newtype Odd = Odd Int deriving stock Real   -- expect: error deriving
data Idle deriving () via Maybe Maybe   -- expect: error kind
