-- Complex numbers.
module Data.Complex where

import Control.Monad.Fix

infix 6 :+

data Complex a = !a :+ !a

realPart, imagPart :: Complex a -> a
conjugate :: Num a => Complex a -> Complex a

-- In polar form

mkPolar :: Floating a => a -> a -> Complex a
cis :: Floating a => a -> Complex a
polar :: RealFloat a => Complex a -> (a, a)
magnitude, phase :: RealFloat a => Complex a -> a

-- Instances

instance Eq a => Eq (Complex a)
instance Show a => Show (Complex a)
instance Read a => Read (Complex a)
instance RealFloat a => Num (Complex a)
instance RealFloat a => Fractional (Complex a)
instance RealFloat a => Floating (Complex a)
instance Functor Complex
instance Applicative Complex
instance Monad Complex
instance MonadFix Complex
instance Foldable Complex
instance Traversable Complex
