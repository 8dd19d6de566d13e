-- Comparing types at run time.
module Data.Typeable
  ( module Data.Typeable, Proxy(..), TyCon, rnfTyCon, tyConModule, tyConName, tyConPackage
  , (:~:)(..), (:~~:)(..)
  ) where

import Data.Kind
import Data.Proxy
import Data.Type.Equality
import Internal.Reflection hiding (TypeRep)

-- The solver proves it of a type, from the type's parts.
class Typeable (a :: k)

-- Casts

cast :: (Typeable a, Typeable b) => a -> Maybe b
eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))

-- A type as a value

type TypeRep = SomeTypeRep

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeOf :: Typeable a => a -> TypeRep
typeOf1 :: forall (t :: Type -> Type) a. Typeable t => t a -> TypeRep
typeOf2 :: forall (t :: Type -> Type -> Type) a b. Typeable t => t a b -> TypeRep
typeOf3 :: forall (t :: Type -> Type -> Type -> Type) a b c. Typeable t => t a b c -> TypeRep
typeOf4 :: forall (t :: Type -> Type -> Type -> Type -> Type) a b c d.
  Typeable t => t a b c d -> TypeRep
typeOf5 :: forall (t :: Type -> Type -> Type -> Type -> Type -> Type) a b c d e.
  Typeable t => t a b c d e -> TypeRep
typeOf6 :: forall (t :: Type -> Type -> Type -> Type -> Type -> Type -> Type) a b c d e f.
  Typeable t => t a b c d e f -> TypeRep
typeOf7 :: forall (t :: Type -> Type -> Type -> Type -> Type -> Type -> Type -> Type) a b c d e f g.
  Typeable t => t a b c d e f g -> TypeRep
mkFunTy :: TypeRep -> TypeRep -> TypeRep

-- Its parts

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
typeRepTyCon :: TypeRep -> TyCon
typeRepArgs :: TypeRep -> [TypeRep]
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
typeRepFingerprint :: TypeRep -> Fingerprint
tyConFingerprint :: TyCon -> Fingerprint
showsTypeRep :: TypeRep -> ShowS
rnfTypeRep :: TypeRep -> ()
