{-# LANGUAGE NoStarIsType #-}

-- The theories of literals and reflection: Compute, Known, Invert and Reflect.

import Data.Typeable
import GHC.TypeLits

-- Compute applies when all arguments are literals, and the result exists.
?- |- 2 + 3 * 4 ~ ?x                              -- expect: proved ?x := 14
?- |- 3 <= 2                                      -- expect: refuted
?- |- 2 - 3 ~ 0                                   -- expect: stuck
?- n ~ 2 |- KnownNat (n + 1)                      -- expect: proved

-- There is no algebra, but for identities, which are plain equations.
?- |- n + 0 ~ n                                   -- expect: proved
?- |- a + b ~ b + a                               -- expect: stuck
?- KnownNat n |- KnownNat (n + 1)                 -- expect: stuck

-- Invert finds an unknown. The wanted is then proved by Compute.
?- |- ?x + 2 ~ 5                                  -- expect: proved ?x := 3
?- |- ?x + 1 ~ n + 1                              -- expect: proved ?x := n
?- |- n <= ?x, ?x <= n                            -- expect: proved ?x := n

-- It has no proof of its own, so it can do nothing with a given.
?- n + 2 ~ 5 |- n ~ 3                             -- expect: stuck

-- Reflect builds a representation from those of the parts, and never the reverse.
?- Typeable a |- Typeable (Maybe a)               -- expect: proved
?- Typeable (Maybe a) |- Typeable a               -- expect: stuck
