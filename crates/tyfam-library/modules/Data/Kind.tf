-- The kinds of types and of constraints.
{-# LANGUAGE NoImplicitPrelude #-}
module Data.Kind where

-- Both are wired into the checker, which reads no more than their names here.
data Type
data Constraint

-- unsupported (linear types): FUN
