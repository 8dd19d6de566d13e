-- Rejected: types of the wrong kind. Kinds are checked before any expression,
-- so these errors have a file to themselves.

import Data.Kind (Constraint, Type)

data Nat = Z | S Nat

data Vec :: Nat -> Type -> Type where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

newtype Fix f = In (f (Fix f))

-- A well-kinded signature, for comparison.
single :: a -> Vec ('S 'Z) a
single x = Cons x Nil

-- Values have types of kind `Type`. `Maybe` still lacks an argument.
tooFew :: Maybe -> Bool                           -- expect: error kind
tooFew _ = True

-- `Maybe Int` is a `Type` already, and takes no more.
tooMany :: Maybe Int Bool -> Bool                 -- expect: error kind
tooMany _ = True

-- The length comes first, and `Char` is not a `Nat`.
swapped :: Vec Char Char -> Bool                  -- expect: error kind
swapped _ = True

-- A promoted constructor is a type, but one without values.
noValues :: 'Z -> Bool                            -- expect: error kind
noValues _ = True

-- `Fix` wants a `Type -> Type`, and `Either` takes two arguments.
wrongShape :: Fix Either -> Bool                  -- expect: error kind
wrongShape _ = True

-- A constraint stands before `=>`, not before `->`.
wrongArrow :: Show a -> a -> String               -- expect: error kind
wrongArrow _ _ = ""

-- A variable has one kind throughout a signature.
twoKinds :: f Int -> f -> Bool                    -- expect: error kind
twoKinds _ _ = True
