-- Each improvement makes `y` a list, and asks the same of its elements.
{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

class Mul a b c | a b -> c where (.*) :: a -> b -> c
instance Mul a b c => Mul a [b] [c] where x .* v = map (x .*) v

f b x y = if b then x .* [y] else y               -- expect: error limit
