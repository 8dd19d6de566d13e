-- A variable that the signature names keeps its name in a message; the one a match brings in is renamed.
data N = Z | S N
data V n a where { Nil :: V Z a; Cons :: a -> V n a -> V (S n) a }
both :: V n a -> V n b -> V n (a, b)
both Nil Nil = Nil
both (Cons x xs) (Cons y _) = Cons (x, y) (both xs xs) -- expect: error mismatch
