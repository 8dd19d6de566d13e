-- Integers as sequences of bits.
module Data.Bits where

infixl 8 `rotate`, `rotateL`, `rotateR`, `shift`, `shiftL`, `shiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit, shift, shiftL, shiftR, unsafeShiftL :: a -> Int -> a
  unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  testBit :: a -> Int -> Bool
  popCount, bitSize :: a -> Int
  bitSizeMaybe :: a -> Maybe Int
  isSigned :: a -> Bool
class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b

-- For writing instances

bitDefault :: (Bits a, Num a) => Int -> a
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
popCountDefault :: (Bits a, Num a) => a -> Int

-- Instances

instance Bits Bool
instance Bits Int
instance Bits Integer
instance Bits Word

instance FiniteBits Bool
instance FiniteBits Int
instance FiniteBits Word
