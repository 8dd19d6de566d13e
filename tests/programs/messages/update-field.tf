-- A type-changing update that leaves out a field of that type.
data T a = T { k :: a, v :: a }
f :: T Int -> T Bool
f t = t { v = True } -- expect: error mismatch
