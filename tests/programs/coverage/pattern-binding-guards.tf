-- The guards of a pattern binding can all fail.
f :: Int -> Int
f x = y where (y, _) | x > 0 = (1, x) -- expect: warning incomplete
