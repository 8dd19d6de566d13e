-- The mismatch leaves `F ?a` in the inferred type. That ambiguity is no second mistake.
type family F a
data E = forall a. E a
g :: [a] -> F a
g = undefined
f (E _) = g True   -- expect: error mismatch
