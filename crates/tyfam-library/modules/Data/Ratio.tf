-- Exact fractions.
module Data.Ratio (module Data.Ratio, Ratio, Rational) where

import Internal.Types

infixl 7 %

(%) :: Integral a => a -> a -> Ratio a
numerator, denominator :: Ratio a -> a
approxRational :: RealFrac a => a -> a -> Rational
