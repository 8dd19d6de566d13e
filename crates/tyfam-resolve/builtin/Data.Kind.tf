-- Both names are wired into the checker.
module Data.Kind (Type, Constraint) where
