-- Functional dependencies and injective families: declarations that guide inference.
{-# LANGUAGE FunctionalDependencies, TypeFamilyDependencies, UndecidableInstances #-}

-- The collection determines its elements. Otherwise `none` would be ambiguous.
class Collection c e | c -> e where
  none :: c
  add :: e -> c -> c

instance Collection [a] a where
  none = []
  add = (:)

-- Two wanteds with one `c` must have one `e`, so `x` and `y` get the same type.
addTwo x y c = add x (add y c)                    -- expect: type Collection b a => a -> a -> b -> b

-- The instance says that the elements of a string are characters.
wrong = add True "abc"                            -- expect: error mismatch

-- A class with dependencies is a logic program. This one also runs backwards.
data Z
data S n

class Add a b c | a b -> c, a c -> b
instance Add Z b b
instance Add a b c => Add (S a) b (S c)

minus :: Add a b c => c -> a -> b
minus = undefined

two = minus (undefined :: S (S (S Z))) (undefined :: S Z)   -- expect: type S (S Z)

-- The result of an injective family determines its argument.
type family Packed a = r | r -> a
type instance Packed Bool = Integer
type instance Packed Char = String

unpack :: Packed a -> [a]
unpack = undefined

letters = unpack "abc"                            -- expect: type [Char]

-- Both only choose unknowns. Neither proves that two rigid types are equal.
same :: (Collection c a, Collection c b) => c -> a -> b
same _ x = x                                      -- expect: error mismatch
