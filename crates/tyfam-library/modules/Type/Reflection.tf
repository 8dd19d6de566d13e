-- A type as a value whose own type says which it is. Compare two with `testEquality`.
module Type.Reflection
  ( module Type.Reflection, Module, SomeTypeRep(..), TypeRep, TyCon, Typeable, rnfTyCon, tyConModule
  , tyConName, tyConPackage, (:~:)(..), (:~~:)(..)
  ) where

import Data.Type.Equality
import Data.Typeable (Typeable)
import Internal.Reflection
import Internal.Types (RuntimeRep)

-- unsupported (kind equalities): eqTypeRep
-- unsupported (pattern synonyms): Internal.Reflection.TypeRep(App, Con, Con', Fun)

typeRep :: Typeable a => TypeRep a
typeOf :: Typeable a => a -> TypeRep a
someTypeRep :: forall proxy a. Typeable a => proxy a -> SomeTypeRep
withTypeable :: forall k (a :: k) (rep :: RuntimeRep) r. TypeRep a -> (Typeable a => r) -> r

-- The parts of a type

typeRepKind :: TypeRep (a :: k) -> TypeRep k
splitApps :: TypeRep a -> (TyCon, [SomeTypeRep])
typeRepTyCon :: TypeRep a -> TyCon
someTypeRepTyCon :: SomeTypeRep -> TyCon
moduleName, modulePackage :: Module -> String

-- Evaluating fully

rnfTypeRep :: TypeRep a -> ()
rnfSomeTypeRep :: SomeTypeRep -> ()
rnfModule :: Module -> ()
