-- Superclasses that may have no end, and those that an instance may take from its context.
{-# LANGUAGE UndecidableInstances, UndecidableSuperClasses #-}

import Data.Kind

class Deep [a] => Deep a where depth :: a -> Int

near :: Deep a => a -> Int
near x = depth [[x]]

never :: Deep a => a -> String
never x = show x                                  -- expect: error no-instance

type family Each (c :: Type -> Constraint) (xs :: [Type]) :: Constraint where
  Each c '[] = ()
  Each c (x ': xs) = (c x, All c xs)

class Each c xs => All c xs

twelfth :: All Show '[a, b, c, d, e, f, g, h, i, j, k, l] => (a, b, c, d, e, f, g, h, i, j, k) -> l -> String
twelfth _ = show

class Base a
class Base a => Sub a
class Base a => Other a

-- The dictionary for `Other [a]` may be built from this one.
instance Other [a] => Sub [a]                     -- expect: error no-instance

-- Inside the dictionary for `Base (Maybe a)`, that does no harm.
class Base a => Wide a b c
instance Base a => Base (Maybe a)
instance Wide a a a => Sub (Maybe a)

-- An equality may be taken from any height.
type family F a
class F a ~ b => Low a b
class Low a b => High a b
class F a ~ b => Like a b
instance High a b => Like a b

-- A cycle is no proof of an equality.
class (Back a b, a ~ b) => Forth a b
class Forth a b => Back a b
instance Back Int Bool
instance Forth Int Bool                           -- expect: error mismatch
