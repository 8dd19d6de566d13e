-- Injectivity guides inference, and proves nothing.
{-# LANGUAGE TypeFamilyDependencies #-}

import Data.Kind (Type)

type family F a = r | r -> a
type instance F Int = Bool
type instance F [a] = Maybe a

argument :: F a -> a
argument = undefined

number = argument True                            -- expect: type Int
text = argument (Just 'c')                        -- expect: type [Char]

class Boxed (a :: Type) where
  type Box a = (r :: Type) | r -> a
  type Box a = [a]
  unbox :: Box a -> a

instance Boxed Char where unbox = head

letter = unbox "c"                                -- expect: type Char

-- The second equation never applies, so it collides with nothing.
type family I a b = r | r -> a where
  I Int b = Int
  I Int Char = Bool
  I Bool b = Bool

fromGivens :: F a ~ F b => a -> b
fromGivens x = x                                  -- expect: error mismatch

fromEquation :: F a ~ Bool => a -> Int
fromEquation x = x                                -- expect: error mismatch

-- A stuck family in the result could be anything, so it fits no equation and refutes nothing.
type family Stuck a
beside :: a -> Stuck a -> ()
beside = undefined
image :: a -> F a
image = undefined
paired x = beside x (image (x, x))  -- expect: type F (a, a) ~ Stuck a => a -> ()
