-- The value is matched before the tag that explains it.
data T a where { I :: T Int; B :: T Bool }
f :: a -> T a -> Int
f True B = 1 -- expect: error mismatch
f _ _ = 0
