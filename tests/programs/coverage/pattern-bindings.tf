-- The guards of a pattern binding are checked, though its pattern is not.

open x = y where (y, _) | x > 0 = (1, x) -- expect: warning incomplete

closed x = y where (y, _) | x > 0 = (1, x) | otherwise = (2, x)

after x = y where (y, _) | otherwise = (1, x)
                         | x > 0 = (2, x) -- expect: warning redundant

(topLevel, _) | 'a' < 'b' = ('a', 'b') -- expect: warning incomplete

patternGuards x = y where (y, _) | Just z <- x = (z, z) | Nothing <- x = ('a', 'a')

refutable x = y where Just y = x

banged x = let !y | x = 1 in y -- expect: warning incomplete
