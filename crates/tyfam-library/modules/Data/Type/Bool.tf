-- Logic on promoted truth values.
{-# LANGUAGE TypeFamilyDependencies #-}
module Data.Type.Bool where

infixr 3 &&
infixr 2 ||

type family If condition yes no where
  If 'True yes no = yes
  If 'False yes no = no

type family Not (a :: Bool) = (result :: Bool) | result -> a where
  Not 'False = 'True
  Not 'True = 'False

-- These two reduce as soon as either side is known.

type family (a :: Bool) && (b :: Bool) :: Bool where
  'False && a = 'False
  'True && a = a
  a && 'False = 'False
  a && 'True = a
  a && a = a

type family (a :: Bool) || (b :: Bool) :: Bool where
  'False || a = a
  'True || a = 'True
  a || 'False = a
  a || 'True = 'True
  a || a = a
