-- GHC has no limit on a literal, and would run out of memory here.
{-# LANGUAGE NoStarIsType, UndecidableInstances #-}
import Data.Proxy
import GHC.TypeLits

tower = natVal (Proxy @(2 ^ 2 ^ 100))              -- expect: error limit
largest = natVal (Proxy @(Log2 (2 ^ 65535)))
trivial = natVal (Proxy @(1 ^ 2 ^ 100 + 0 ^ 2 ^ 100))

type family Square n k where
  Square n 0 = n
  Square n k = Square (n * n) (k - 1)
squared = natVal (Proxy @(Square 2 100))           -- expect: error limit

type family Twice s k where
  Twice s 0 = s
  Twice s k = Twice (AppendSymbol s s) (k - 1)
doubled = symbolVal (Proxy @(Twice "a" 100))       -- expect: error limit

?- |- 2 ^ 2 ^ 100 ~ ?x                             -- expect: limit

-- Each step has a small result, but works through a huge number.
type family Grind n huge where
  Grind 0 huge = 0
  Grind n huge = Grind (n + 1 + Mod huge (n + 7)) huge
ground = natVal (Proxy @(Grind 1 (3 ^ 40000)))     -- expect: error limit
