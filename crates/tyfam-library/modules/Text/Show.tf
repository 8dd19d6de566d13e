-- Turning values into text.
module Text.Show (module Text.Show, Show(..), ShowS, showChar, showParen, showString, shows) where

showListWith :: (a -> ShowS) -> [a] -> ShowS
