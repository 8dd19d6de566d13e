module Data.Void where

data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

instance Eq Void
instance Ord Void
instance Show Void
instance Read Void
instance Semigroup Void
