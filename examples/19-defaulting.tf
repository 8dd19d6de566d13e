-- Numeric defaulting and the monomorphism restriction.

-- A literal is overloaded, so a function on numbers gets a context.
double x = x + x                                  -- expect: type Num a => a -> a
half x = x / 2                                    -- expect: type Fractional a => a -> a

-- The monomorphism restriction: a binding with no arguments and no signature
-- is not generalised over constrained variables. It looks like a constant, and
-- with a context it would be a function, computed again at each use.
--
-- A variable still unknown at the end of the file is defaulted: to `Integer`
-- if that meets its constraints, otherwise to `Double`.
million = 10 ^ 6                                  -- expect: type Integer
golden = (1 + sqrt 5) / 2                         -- expect: type Double

-- The restriction goes by syntax. A function written without arguments is
-- caught as well.
triple = \x -> 3 * x                              -- expect: type Integer -> Integer

-- Before any defaulting, a use anywhere in the file may settle the variable.
-- `take` wants an `Int`, and that decides the type of `width`.
width = 72                                        -- expect: type Int
clip line = take width line ++ "..."              -- expect: type [Char] -> [Char]

-- That is the only hope for a variable with no numeric class.
largest = maximum                                 -- expect: type [Char] -> Char
lastLetter = largest "monomorphism"               -- expect: type Char

-- Variables without a constraint are generalised as usual.
nothing = []                                      -- expect: type [a]
backwards = reverse                               -- expect: type [a] -> [a]

-- An argument or a signature lifts the restriction. So does the
-- `NoMonomorphismRestriction` pragma, for the whole file.
quadruple x = 4 * x                               -- expect: type Num a => a -> a

dozen :: Num a => a
dozen = 12

dozens = (dozen :: Int, dozen :: Double)          -- expect: type (Int, Double)

-- A pattern binding is always restricted.
(wholes, remainder) = 17 `divMod` 5
recombined = 5 * wholes + remainder               -- expect: type Integer

-- Defaulting also resolves variables that never reach the type. The exponent
-- here is an `Integer`, and so is the number shown.
square x = x ^ 2                                  -- expect: type Num a => a -> a
label = "total: " ++ show (sum [1 .. 10])         -- expect: type String

-- It applies only if one class of the variable is numeric and all of them are
-- standard. With a class of your own, say which type you mean.
class Money a where
  cents :: a -> String

instance Money Int where
  cents n = show n ++ "c"

price = cents (99 :: Int)                         -- expect: type String
