class Container [a]  -- expect: error invalid-declaration
data Box Int = Box  -- expect: error invalid-declaration
data Prelude.Thing = Thing  -- expect: error invalid-declaration
data Sum = Int + Int  -- expect: error invalid-declaration
data Pair = (Int, Int)  -- expect: error invalid-declaration
data Nested = Nested (Maybe !Int)  -- expect: error invalid-type
data Spaced = Spaced { size :: ! Int }  -- expect: error invalid-type
data Lazy = Lazy ~Int  -- expect: error invalid-type
