import Data.Dynamic
import Data.Kind
import Data.Typeable
import GHC.TypeLits
import qualified Type.Reflection as R

type family F a
type instance F Int = Bool
data family D a
type List a = [a]

shapes =
  [ typeRep (Proxy @(->)), typeRep (Proxy @(Show Int)), typeRep (Proxy @'[ '(1 + 2, "a")])
  , typeRep (Proxy @(F Int)), typeRep (Proxy @(D Int)), typeRep (Proxy @(List Type)) ]

stuck = typeRep (Proxy @(F Bool))                  -- expect: error no-instance
undefaulted = typeOf 1                             -- expect: error ambiguous
unknownKind = typeRep (Proxy @'[])                 -- expect: error ambiguous

inferred x = typeOf [x]                            -- expect: type Typeable a => a -> TypeRep

applied :: (Typeable f, Typeable a) => f (a :: Type) -> TypeRep
applied = typeOf

withKind :: forall k (a :: k). (Typeable k, Typeable a) => Proxy a -> TypeRep
withKind = typeOf
withoutKind :: forall k (a :: k). Typeable a => Proxy a -> TypeRep
withoutKind = typeOf                               -- expect: error no-instance

notApart :: Typeable [a] => a -> TypeRep
notApart = typeOf                                  -- expect: error no-instance

number :: KnownNat n => Proxy n -> TypeRep
number = typeOf
notBack :: Typeable n => Proxy (n :: Nat) -> Integer
notBack = natVal                                   -- expect: error no-instance

asInt :: forall a. Typeable a => a -> Int
asInt x = case eqT @a @Int of
  Just Refl -> x
  Nothing -> x                                     -- expect: error mismatch

dynamic :: R.TypeRep a -> a -> Dynamic
dynamic rep x = R.withTypeable rep (toDyn x)
