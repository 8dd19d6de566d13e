-- What `Data.Typeable` and `Type.Reflection` share. Each has a `TypeRep` of its own.
module Internal.Reflection where

import Data.Type.Equality

-- The solver proves it of a type, from the type's parts.
class Typeable (a :: k)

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
