-- Nothing here brings `Eq` in from the Prelude.
data Leaf = Leaf
data Tree = Tree Leaf deriving Show               -- expect: error no-instance
