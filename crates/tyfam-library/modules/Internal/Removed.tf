-- The context of a function that has been removed. Any use of it is an error in these words.
{-# LANGUAGE UndecidableInstances #-}
module Internal.Removed where

import GHC.TypeLits

class Whoops (advice :: Symbol)
instance TypeError ('Text advice) => Whoops advice
