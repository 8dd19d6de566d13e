-- With this many variables, Core matches the pattern only once.
{-# LANGUAGE BangPatterns #-}

(a, b, c, [d, e], Just f, g : h, i) = (id, 'b', True, "de", Just not, [], ())

sums n = let ![p, q, r, s, t, u, v, w, x] = replicate 9 n in p + x
