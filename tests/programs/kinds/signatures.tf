import Data.Kind

type Twin :: k -> k -> Type
data Twin (a :: x) (b :: y)

type Apart :: k -> j -> Type
data Apart (a :: x) (b :: x)  -- expect: error kind

type Narrow :: k -> Type
data Narrow (a :: Type)  -- expect: error kind

type Short :: Type -> Type
data Short = Short  -- expect: error kind

type Flip :: k -> k
type family Flip a where
  Flip Int = Bool
  Flip 'True = 'False

class Sized (a :: k) where
  type Unit k
instance Sized Int where
  type Unit Type = Word

data family Single :: k -> Type
data instance Single :: forall k. Maybe k -> Type where
  SingleNothing :: Single 'Nothing
