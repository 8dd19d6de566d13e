-- Only two wanteds together ask that `f Bool` be `G a g`, which no kinds allow.
data G a g = G (g a)

both t = fmap not (t `asTypeOf` G undefined)   -- expect: error mismatch
