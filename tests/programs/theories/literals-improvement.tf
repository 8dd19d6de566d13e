{-# LANGUAGE NoStarIsType #-}
import Data.Proxy
import Data.Type.Equality
import GHC.TypeLits

minus2 :: Proxy (n + 2) -> Proxy n
minus2 _ = Proxy
half :: Proxy (2 * n) -> Proxy n
half _ = Proxy
root :: Proxy (n ^ 2) -> Proxy n
root _ = Proxy
ofZero :: Proxy (0 ^ n) -> Proxy n
ofZero _ = Proxy
plus1 :: Proxy (n - 1) -> Proxy n
plus1 _ = Proxy
after :: Proxy (AppendSymbol "a" s) -> Proxy s
after _ = Proxy
before :: Proxy (AppendSymbol s "c") -> Proxy s
before _ = Proxy

three = minus2 (Proxy @5)                          -- expect: type Proxy 3
four = half (Proxy @8)                             -- expect: type Proxy 4
five = root (Proxy @25)                            -- expect: type Proxy 5
zero = ofZero (Proxy @1)                           -- expect: type Proxy 0
six = plus1 (Proxy @5)                             -- expect: type Proxy 6
suffix = after (Proxy @"abc")                      -- expect: type Proxy "bc"

prefix = symbolVal (before (Proxy @"abc"))         -- expect: error stuck-family
odd' = natVal (half (Proxy @7))                    -- expect: error stuck-family

-- Cancelling finds the unknown, so this is not ambiguous.
cancelled :: Proxy (n + 1) -> ()
cancelled _ = ()
cancelledByGiven :: (a - 1) ~ c => Proxy c -> ()
cancelledByGiven _ = ()

-- But it is no proof.
injective :: (n + 1) :~: (m + 1) -> n :~: m
injective Refl = Refl                              -- expect: error mismatch

below :: a <= b => Proxy a -> Proxy b -> ()
below _ _ = ()

squeezed :: (a <= b, b <= c, c <= a) => Proxy a -> ()
squeezed _ = ()

bounded x = below x (Proxy @3)                     -- expect: type a <= 3 => Proxy a -> ()
empty x = (below (Proxy @3) x, below x (Proxy @1)) -- expect: error stuck-family

transitive :: (a <= b, b <= c) => Proxy a -> Proxy b -> Proxy c -> ()
transitive a _ c = below a c                       -- expect: error stuck-family
