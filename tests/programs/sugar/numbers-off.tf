-- Without their extensions, these are two tokens each.

b1 = 'a'
p1 = 2 :: Int

pair = (,) 0b1 -- expect: type (Integer, Char)
larger = max 0x1p1 -- expect: type Int
second _ 0b1 = b1 -- expect: warning incomplete
