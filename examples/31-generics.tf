{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DeriveGeneric #-}
-- Generic programming: `deriving Generic` adds an equation to the family `Rep`, which spells a data
-- type as a sum of products.

import GHC.Generics

-- One instance for each building block.
class Count f where
  count :: f p -> Int

instance Count U1 where
  count U1 = 0

instance (Count f, Count g) => Count (f :+: g) where
  count (L1 x) = count x
  count (R1 y) = count y

instance (Count f, Count g) => Count (f :*: g) where
  count (x :*: y) = count x + count y

instance Count f => Count (M1 i meta f) where
  count (M1 x) = count x

instance Size a => Count (K1 i a) where
  count (K1 x) = size x

-- The default serves every type whose `Rep` can be counted.
class Size a where
  size :: a -> Int
  default size :: (Generic a, Count (Rep a)) => a -> Int
  size = count . from

instance Size Char where
  size _ = 1

-- To derive `Size`, the solver reduces `Rep (Tree a)` and takes it apart. `Size a` is left over, and
-- becomes the context of the instance.
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Generic, Size)

single x = size (Node Leaf x Leaf)                -- expect: type Size a => a -> Int

data Switch = Switch Bool deriving (Generic, Size)   -- expect: error no-instance
