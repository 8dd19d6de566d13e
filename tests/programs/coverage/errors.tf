-- A declaration with an error gets no warning. The others still do.

mismatched (Just x) = not 'x' -- expect: error mismatch

unbound (Just x) = missing -- expect: error scope

unfinished (Just x) = _ -- expect: error hole

fine (Just x) = x -- expect: warning incomplete
