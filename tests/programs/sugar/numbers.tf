{-# LANGUAGE NumericUnderscores, BinaryLiterals, HexFloatLiterals #-}

whole = [1_000, 1__0, 0x_ff, 0o1_7, 0b101, 0B_1_0] :: [Int]
fractions = [1_0.0_1, 1_e3, 1e+1_0, 0x1.8p1, 0xF.Fp-4, 0x1p4, 0x0.1, 0x_1_p1] :: [Double]

-- An underscore must have a digit or an exponent after it.
trailing 1_ = () -- expect: warning incomplete

same :: Int -> Char
same 0b11 = 'a'
same 3 = 'b' -- expect: warning redundant
same 1_0 = 'c'
same 10 = 'd' -- expect: warning redundant
same _ = 'e'

sameFraction :: Double -> Char
sameFraction 0x1.8p1 = 'a'
sameFraction 3.0 = 'b' -- expect: warning redundant
sameFraction _ = 'c'

notWhole = 0x1p4 :: Int -- expect: error no-instance
twoNumbers = 0b12 :: Int -- expect: error no-instance
