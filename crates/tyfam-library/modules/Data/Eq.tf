-- Equality, as in the Prelude.
module Data.Eq (Eq(..)) where
