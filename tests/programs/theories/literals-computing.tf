{-# LANGUAGE NoStarIsType, UndecidableInstances #-}
import Data.Proxy
import Data.Type.Equality
import GHC.TypeLits

fixities = Refl :: '[1 + 2 * 3, 10 - 3 - 2, 2 ^ 3 ^ 2, 7 `Div` 2 * 2] :~: '[7, 5, 512, 6]
edges = Refl :: '[0 ^ 0, Mod 7 2, Log2 1024, 0x10] :~: '[1, 1, 10, 16]
wide = Refl :: 2 ^ 64 :~: 18446744073709551616
orders = Refl :: '[CmpNat 1 2, CmpSymbol "a" "B"] :~: '[ 'LT, 'GT]
joined = Refl :: AppendSymbol "a\&b" "c" :~: "abc"

identities :: Proxy n -> '[n + 0, 1 * n, n ^ 1, 0 * n] :~: '[n, n, n, 0]
identities _ = Refl

commutes :: Proxy a -> Proxy b -> (a + b) :~: (b + a)
commutes _ _ = Refl                                -- expect: error stuck-family

negative = natVal (Proxy @(2 - 3))                 -- expect: error no-instance
byZero = natVal (Proxy @(Div 1 0))                 -- expect: error no-instance

type family Gcd a b where
  Gcd a 0 = a
  Gcd a b = Gcd b (Mod a b)
six = Refl :: Gcd 12 18 :~: 6

-- `n + 1` is a family application, so it is not apart from `0`.
type family IsZero n where
  IsZero 0 = 'True
  IsZero n = 'False
successor :: Proxy n -> IsZero (n + 1) :~: 'False
successor _ = Refl                                 -- expect: error stuck-family

class Small (n :: Nat) where size :: Proxy n -> Int
instance Small 0 where size _ = 0
zero = size (Proxy @(1 - 1))
one = size (Proxy @1)                              -- expect: error no-instance

-- A false context makes a function useless, but not ambiguous.
useless :: 3 <= 2 => Int
useless = 1
used = useless                                     -- expect: error mismatch
