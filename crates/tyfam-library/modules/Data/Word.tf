-- Unsigned integers of fixed sizes.
module Data.Word (module Data.Word, Word) where

import Data.Bits
import Data.Ix

data Word8
data Word16
data Word32
data Word64

bitReverse8 :: Word8 -> Word8
bitReverse16, byteSwap16 :: Word16 -> Word16
bitReverse32, byteSwap32 :: Word32 -> Word32
bitReverse64, byteSwap64 :: Word64 -> Word64

-- Instances

instance Eq Word8
instance Ord Word8
instance Show Word8
instance Read Word8
instance Enum Word8
instance Bounded Word8
instance Ix Word8
instance Num Word8
instance Real Word8
instance Integral Word8
instance Bits Word8
instance FiniteBits Word8

instance Eq Word16
instance Ord Word16
instance Show Word16
instance Read Word16
instance Enum Word16
instance Bounded Word16
instance Ix Word16
instance Num Word16
instance Real Word16
instance Integral Word16
instance Bits Word16
instance FiniteBits Word16

instance Eq Word32
instance Ord Word32
instance Show Word32
instance Read Word32
instance Enum Word32
instance Bounded Word32
instance Ix Word32
instance Num Word32
instance Real Word32
instance Integral Word32
instance Bits Word32
instance FiniteBits Word32

instance Eq Word64
instance Ord Word64
instance Show Word64
instance Read Word64
instance Enum Word64
instance Bounded Word64
instance Ix Word64
instance Num Word64
instance Real Word64
instance Integral Word64
instance Bits Word64
instance FiniteBits Word64
