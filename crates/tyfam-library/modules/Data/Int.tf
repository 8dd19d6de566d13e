-- Signed integers of fixed sizes.
module Data.Int (module Data.Int, Int) where

import Data.Bits
import Data.Ix

data Int8
data Int16
data Int32
data Int64

-- Instances

instance Eq Int8
instance Ord Int8
instance Show Int8
instance Read Int8
instance Enum Int8
instance Bounded Int8
instance Ix Int8
instance Num Int8
instance Real Int8
instance Integral Int8
instance Bits Int8
instance FiniteBits Int8

instance Eq Int16
instance Ord Int16
instance Show Int16
instance Read Int16
instance Enum Int16
instance Bounded Int16
instance Ix Int16
instance Num Int16
instance Real Int16
instance Integral Int16
instance Bits Int16
instance FiniteBits Int16

instance Eq Int32
instance Ord Int32
instance Show Int32
instance Read Int32
instance Enum Int32
instance Bounded Int32
instance Ix Int32
instance Num Int32
instance Real Int32
instance Integral Int32
instance Bits Int32
instance FiniteBits Int32

instance Eq Int64
instance Ord Int64
instance Show Int64
instance Read Int64
instance Enum Int64
instance Bounded Int64
instance Ix Int64
instance Num Int64
instance Real Int64
instance Integral Int64
instance Bits Int64
instance FiniteBits Int64
