-- The type with no values.
module Data.Void where

import Control.Exception
import Data.Ix

data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

-- Instances

instance Eq Void
instance Ord Void
instance Show Void
instance Read Void
instance Ix Void
instance Semigroup Void
instance Exception Void
