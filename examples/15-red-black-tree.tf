-- A red-black tree whose type holds its invariants:
--   * a red node has black children, and
--   * every path from a node down to a leaf meets equally many black nodes.
-- An insertion that unbalanced the tree would not check. The order of the keys
-- is not in the type.

import Data.Kind (Type)

data Nat = Z | S Nat
data Colour = Red | Black

-- `Tree c h a` has a root of colour `c` and black height `h`.
data Tree :: Colour -> Nat -> Type -> Type where
  Leaf :: Tree 'Black 'Z a
  R :: Tree 'Black h a -> a -> Tree 'Black h a -> Tree 'Red h a
  B :: Tree l h a -> a -> Tree r h a -> Tree 'Black ('S h) a

-- Users see neither index.
data Set a = forall h. Set (Tree 'Black h a)

-- Inserting below a black root keeps the height, but may change the colour.
data Valid h a = forall c. Valid (Tree c h a)

-- Inserting below a red root may leave two reds in a row. That is no `Tree`,
-- so it has a type of its own, and the black parent has to repair it.
data Grown h a where
  Fine :: Tree c h a -> Grown h a
  RedRed :: Tree 'Black h a -> a -> Tree 'Black h a -> a -> Tree 'Black h a -> Grown h a

insertBlack :: Ord a => a -> Tree 'Black h a -> Valid h a
insertBlack x Leaf = Valid (R Leaf x Leaf)
insertBlack x node@(B left y right) = case compare x y of
  LT -> balanceLeft (insertAny x left) y right
  EQ -> Valid node
  GT -> balanceRight left y (insertAny x right)

-- Matching on `Leaf` or `B` proves `c ~ 'Black`, as `insertBlack` demands.
insertAny :: Ord a => a -> Tree c h a -> Grown h a
insertAny x node@Leaf = case insertBlack x node of Valid t -> Fine t
insertAny x node@B {} = case insertBlack x node of Valid t -> Fine t
insertAny x node@(R left y right) = case compare x y of
  LT -> case insertBlack x left of
    Valid (R a z b) -> RedRed a z b y right
    Valid t@Leaf -> Fine (R t y right)
    Valid t@B {} -> Fine (R t y right)
  EQ -> Fine node
  GT -> case insertBlack x right of
    Valid (R a z b) -> RedRed left y a z b
    Valid t@Leaf -> Fine (R left y t)
    Valid t@B {} -> Fine (R left y t)

-- Three keys and four subtrees become a red node with two black children.
balanceLeft :: Grown h a -> a -> Tree c h a -> Valid ('S h) a
balanceLeft (Fine left) x right = Valid (B left x right)
balanceLeft (RedRed a x b y c) z d = Valid (R (B a x b) y (B c z d))

balanceRight :: Tree c h a -> a -> Grown h a -> Valid ('S h) a
balanceRight left x (Fine right) = Valid (B left x right)
balanceRight a x (RedRed b y c z d) = Valid (R (B a x b) y (B c z d))

-- Painting a red root black is the only way that the height grows.
insert :: Ord a => a -> Set a -> Set a
insert x (Set root) = case insertBlack x root of
  Valid (R left y right) -> Set (B left y right)
  Valid t@Leaf -> Set t
  Valid t@B {} -> Set t

keys :: Tree c h a -> [a] -> [a]
keys Leaf = id
keys (R left x right) = keys left . (x :) . keys right
keys (B left x right) = keys left . (x :) . keys right

empty = Set Leaf                                  -- expect: type Set a
toList (Set root) = keys root []                  -- expect: type Set a -> [a]
letters = toList (foldr insert empty "mississippi")   -- expect: type [Char]
