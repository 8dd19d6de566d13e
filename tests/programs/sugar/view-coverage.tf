{-# LANGUAGE ViewPatterns #-}
-- Two views of one value are the same if they are written alike, and are not overloaded.

data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool

whole (not -> True) = 1
whole (not -> False) = 2

half (not -> True) = 1 -- expect: warning incomplete

different (not -> True) = 1 -- expect: warning incomplete
different (id -> False) = 2

overloaded :: [a] -> Int
overloaded (null -> True) = 1 -- expect: warning incomplete
overloaded (null -> False) = 2

otherValue (not -> True) _ = 1 -- expect: warning incomplete
otherValue _ (not -> False) = 2

again (not -> True) = 1
again (not -> True) = 2 -- expect: warning redundant
again _ = 3

anything (not -> _) = 1
anything True = 2 -- expect: warning redundant

onlyInt :: Ty Int -> ()
onlyInt (id -> TInt) = ()

underGivens :: Ty a -> Ty a -> ()
underGivens TInt (id -> TInt) = ()
underGivens TBool (id -> TBool) = ()

distant :: Maybe Bool -> Bool
distant (id -> m@(Just _)) = case m of Just b -> b
distant _ = False
