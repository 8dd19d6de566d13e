import Data.Dynamic
import Data.Type.Equality
import Data.Typeable (cast, eqT)
import Type.Reflection

orZero :: forall a. Typeable a => a -> Int
orZero x = case testEquality (typeOf x) (typeRep @Int) of
  Just Refl -> x
  Nothing -> 0

isChar :: forall a. Typeable a => a -> Bool
isChar _ = maybe False (const True) (eqT @a @Char)

open :: Dynamic -> Maybe [Bool]
open (Dynamic rep x) = withTypeable rep (cast x)

name :: String
name = tyConName (typeRepTyCon (typeRep @Maybe))

anything :: a -> Dynamic
anything x = toDyn x   -- expect: error no-instance
