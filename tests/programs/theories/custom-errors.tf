{-# LANGUAGE UndecidableInstances #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits

type family F a where
  F Int = TypeError ('Text "no Int")
  F [a] = [TypeError ('Text "no list")]
  F a = a

type family C a :: Constraint where
  C [a] = TypeError ('ShowType a)
  C a = ()

instance TypeError ('Text "no functions") => Show (a -> b)

make :: a -> F a
make = undefined
check :: C a => a -> a
check = id

-- In a wanted of any form.
byInstance = show not                              -- expect: error custom
byConstraint x = check [x]                         -- expect: error custom
underClass = show (make (1 :: Int))                -- expect: error custom
inEquality :: F Int -> Bool
inEquality x = x                                   -- expect: error custom

-- An inferred type is reduced.
inferred = make (1 :: Int)                         -- expect: error custom
nested x = Just (make [x])                         -- expect: error custom

-- A written one is not, and a type that is only passed through is never looked at.
written :: F Int -> F Int
written x = x
unseen = const () (make (1 :: Int))

signed :: F Int
(signed, other) = (make (1 :: Int), ())

-- A derived instance passes the error on to its uses.
data Handler = Handler (Int -> Int) deriving Show
byDerived = show (Handler id)                      -- expect: error custom

-- A given error proves the same wanted, and nothing else.
passedOn :: C [Int] => [Int]
passedOn = check [1]
notAbsurd :: C [Int] => Int
notAbsurd = True                                   -- expect: error mismatch

annotated = const () (undefined :: TypeError ('Text "a"))     -- expect: error custom
applied = const () (Proxy @(TypeError ('Text "a")))           -- expect: error custom
