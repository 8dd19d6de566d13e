{-# LANGUAGE UndecidableInstances #-}
-- Partly applied families, stood for by symbols.
import Data.Kind
import Data.Type.Equality

data TyFun a b
type a ~> b = TyFun a b -> Type
infixr 0 ~>

type family Apply (f :: a ~> b) (x :: a) :: b

data NotSym :: Bool ~> Bool
type instance Apply NotSym True = False
type instance Apply NotSym False = True

data ConstSym1 (x :: a) :: b ~> a
type instance Apply (ConstSym1 x) y = x

data ConstSym0 :: a ~> b ~> a
type instance Apply ConstSym0 x = ConstSym1 x

data TyCon1 :: (a -> b) -> (a ~> b)
type instance Apply (TyCon1 f) x = f x

type family Map (f :: a ~> b) (xs :: [a]) :: [b] where
  Map f '[] = '[]
  Map f (x ': xs) = Apply f x ': Map f xs

t :: Map NotSym [True, False] :~: [False, True]
t = Refl

u :: Map (TyCon1 Maybe) '[Int] :~: '[Maybe Int]
u = Refl

v :: Apply (Apply ConstSym0 Int) Maybe :~: Int
v = Refl
