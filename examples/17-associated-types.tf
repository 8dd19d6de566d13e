-- Associated types and data families: types that vary with the instance.

import Data.Kind (Type)

-- An associated type is an open family whose equations stand in the instances.
class Collection c where
  type Element c

  -- A default equation, for instances that give none.
  type Size c
  type Size c = Int

  none :: c
  add :: Element c -> c -> c
  elements :: c -> [Element c]
  size :: c -> Size c

instance Collection [a] where
  type Element [a] = a
  none = []
  add = (:)
  elements = id
  size = length

-- A set of natural numbers, one bit each.
newtype Bits = Bits Integer

instance Collection Bits where
  type Element Bits = Int
  type Size Bits = Integer
  none = Bits 0
  add i set@(Bits n) = if i `elem` elements set then set else Bits (n + 2 ^ i)
  elements (Bits n) = [i | (i, m) <- zip [0 ..] (takeWhile (> 0) (iterate (`div` 2) n)), odd m]
  size = toInteger . length . elements

addAll xs c = foldr add c (reverse xs)            -- expect: type Collection a => [Element a] -> a -> a

-- An equality relates the elements of two different collections.
convert :: (Collection c, Collection d, Element c ~ Element d) => c -> d
convert c = addAll (elements c) none

distinct xs = size (convert (map length (words xs)) :: Bits)   -- expect: type String -> Integer

-- Each instance of a data family is a new type with its own constructors. So,
-- unlike a type family, it is injective: `Table k v` determines `k`, and
-- `blank` is not ambiguous.
class Key k where
  data Table k :: Type -> Type
  blank :: Table k v
  find :: k -> Table k v -> Maybe v
  put :: k -> v -> Table k v -> Table k v

instance Key Bool where
  data Table Bool v = Slots (Maybe v) (Maybe v)
  blank = Slots Nothing Nothing
  find k (Slots no yes) = if k then yes else no
  put k v (Slots no yes) = if k then Slots no (Just v) else Slots (Just v) yes

instance (Key a, Key b) => Key (Either a b) where
  data Table (Either a b) v = Split (Table a v) (Table b v)
  blank = Split blank blank
  find k (Split l r) = either (`find` l) (`find` r) k
  put (Left k) v (Split l r) = Split (put k v l) r
  put (Right k) v (Split l r) = Split l (put k v r)

instance (Key a, Key b) => Key (a, b) where
  newtype Table (a, b) v = Nested (Table a (Table b v))
  blank = Nested blank
  find (a, b) (Nested outer) = find a outer >>= find b
  put (a, b) v (Nested outer) = Nested (put a (put b v inner) outer)
    where
      inner = maybe blank id (find a outer)

single k v = put k v blank                        -- expect: type Key a => a -> b -> Table a b
corner = single (True, False) 'x'                 -- expect: type Table (Bool, Bool) Char
