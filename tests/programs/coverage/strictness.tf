-- A clause that evaluates a value of an empty type is never taken.

import Data.Void
data SM a = N | J !a
data P a = P !a Int
newtype W = W Void

last :: SM Void -> Int
last N = 1
last (J _) = 2 -- expect: warning redundant

first :: SM Void -> Int
first (J _) = 2 -- expect: warning redundant
first N = 1

banged :: Void -> Int
banged !_ = 1 -- expect: warning redundant

bangedField :: Maybe Void -> Int
bangedField Nothing = 1
bangedField (Just !_) = 2 -- expect: warning redundant

onlyConstructor :: P Void -> Int
onlyConstructor (P _ _) = 1 -- expect: warning redundant

inTuple :: (Void, Int) -> Int
inTuple (!_, _) = 1 -- expect: warning redundant

diverges :: Void -> Bool -> Int
diverges !_ True = 1 -- expect: warning redundant
diverges _ False = 2 -- expect: warning redundant

throughNewtype :: SM W -> Int
throughNewtype x = case x of
  N -> 1
  J _ -> 2 -- expect: warning redundant

wildcard :: SM Void -> Int
wildcard N = 1
wildcard _ = 2 -- expect: warning redundant

bangedNewtype :: W -> Int
bangedNewtype !(W _) = 1 -- expect: warning redundant

inGuard :: Void -> Int
inGuard x | !_ <- x = 1 -- expect: warning redundant

inCase :: Void -> Int
inCase x = case x of !y -> 1 -- expect: warning redundant

inLambda :: Void -> Int
inLambda = \ !x -> 1 -- expect: warning redundant
