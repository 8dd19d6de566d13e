-- Pairs.
module Data.Tuple (module Data.Tuple, curry, fst, snd, uncurry) where

swap :: (a, b) -> (b, a)
