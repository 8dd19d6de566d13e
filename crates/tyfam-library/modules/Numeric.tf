-- Showing and reading numbers in other bases and formats.
module Numeric (module Numeric, Floating(..)) where

-- Showing integers

showInt :: Integral a => a -> ShowS
showHex, showOct :: (Integral a, Show a) => a -> ShowS
showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS

-- Showing floating-point numbers. The `Maybe Int` is the number of digits after the point.

showFloat, showHFloat :: RealFloat a => a -> ShowS
showEFloat, showFFloat, showGFloat, showFFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)

-- Reading

readDec, readHex, readOct :: (Eq a, Num a) => ReadS a
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readFloat :: RealFrac a => ReadS a
readSigned :: Real a => ReadS a -> ReadS a
lexDigits :: ReadS String
fromRat :: RealFloat a => Rational -> a
