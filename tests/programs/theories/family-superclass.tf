-- A superclass that is a family needs `UndecidableInstances` too. One that is a variable does not.
{-# LANGUAGE UndecidableSuperClasses #-}

import Data.Kind

type family Above a :: Constraint
type Both a = (Show a, Above a)

class Above a => Direct a                          -- expect: error undecidable
class (Eq a, Both a) => Nested a                   -- expect: error undecidable
class c a => Variable c a
