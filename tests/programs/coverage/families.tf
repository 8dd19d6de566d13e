-- Families are reduced before a constructor is ruled out.

import Data.Proxy
import Data.Void

data Nat = Z | S Nat

type family Add a b where
  Add 'Z b = b
  Add ('S a) b = 'S (Add a b)

data Vec (n :: Nat) a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

data SNat (n :: Nat) where
  SZ :: SNat 'Z
  SS :: SNat n -> SNat ('S n)

reduces :: SNat n -> Vec (Add ('S n) n) a -> a
reduces _ (Cons x _) = x

stuck :: Proxy n -> Vec (Add n ('S 'Z)) a -> a
stuck _ (Cons x _) = x -- expect: warning incomplete

unstuck :: SNat n -> Vec (Add n ('S 'Z)) a -> a
unstuck SZ (Cons x _) = x
unstuck (SS _) (Cons x _) = x

clash :: SNat n -> Vec (Add n n) a -> Int
clash SZ _ = 0
clash (SS _) Nil = 1 -- expect: warning inaccessible
clash (SS _) (Cons _ _) = 2

type family Payload a
type instance Payload Int = Void
type instance Payload Bool = Maybe Int

data Message a = Ping | Data !(Payload a)

quiet :: Message Int -> Int
quiet Ping = 0

loud :: Message Bool -> Int
loud Ping = 0 -- expect: warning incomplete
loud (Data Nothing) = 1

unknown :: Message a -> Int
unknown Ping = 0 -- expect: warning incomplete

given :: Payload a ~ Void => Message a -> Int
given Ping = 0

data family Key a
data instance Key Int = Low | High
data instance Key Char
newtype instance Key Bool = Key Void
data instance Key [a] where
  Ints :: Key [Int]
  Bools :: Key [Bool]

keys Low = 0
keys High = 1

low Low = 0 -- expect: warning incomplete

ints :: Key [Int] -> Int
ints Ints = 0

lists :: Key [a] -> Int
lists Ints = 0 -- expect: warning incomplete

noChars :: Key Char -> a
noChars k = case k of {}

noBools :: Key Bool -> a
noBools k = case k of {}

noUnits :: Key [()] -> a
noUnits k = case k of {}

someInts :: Key Int -> a
someInts k = case k of {} -- expect: warning incomplete

anyKey :: Key b -> a
anyKey k = case k of {} -- expect: warning incomplete
