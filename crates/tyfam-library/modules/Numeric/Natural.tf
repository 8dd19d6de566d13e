-- Whole numbers from zero up, of any size.
module Numeric.Natural where

import Data.Bits
import Data.Ix

data Natural

-- Instances

instance Eq Natural
instance Ord Natural
instance Show Natural
instance Read Natural
instance Enum Natural
instance Ix Natural
instance Num Natural
instance Real Natural
instance Integral Natural
instance Bits Natural
