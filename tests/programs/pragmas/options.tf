{-# OPTIONS_GHC -Wall -XUndecidableInstances #-}
{-# LANGUAGE EmptyDataDeriving #-}
type family Grow a where
  Grow a = Grow [a]

data Never deriving (Eq, Show)
