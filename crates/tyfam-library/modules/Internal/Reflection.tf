-- What `Data.Typeable` and `Type.Reflection` share. This `TypeRep` is the latter's.
module Internal.Reflection where

import Data.Type.Equality

data TypeRep (a :: k)
type role TypeRep nominal
data SomeTypeRep where
  SomeTypeRep :: forall k (a :: k). !(TypeRep a) -> SomeTypeRep

-- Type constructors, and where they are defined

data TyCon
data Module
data Fingerprint
-- unsupported (unboxed types): TyCon(TyCon), Module(Module)

tyConName, tyConModule, tyConPackage :: TyCon -> String
rnfTyCon :: TyCon -> ()

-- Instances

instance Eq (TypeRep a)
instance Ord (TypeRep a)
instance Show (TypeRep a)
instance TestEquality TypeRep

instance Eq SomeTypeRep
instance Ord SomeTypeRep
instance Show SomeTypeRep

instance Eq TyCon
instance Ord TyCon
instance Show TyCon

instance Eq Module
instance Show Module

instance Eq Fingerprint
instance Ord Fingerprint
instance Show Fingerprint
