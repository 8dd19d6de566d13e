-- Ordinary data types, lists, tuples and records.

data Colour = Red | Green | Blue
data Tree a = Leaf | Node (Tree a) a (Tree a)
data Shape = Circle { radius :: Double } | Box { wide :: Bool, tall :: Bool }

every Red = 1
every Green = 2
every Blue = 3

some Red = 1 -- expect: warning incomplete
some Blue = 3

twice Red = 1 -- expect: warning incomplete
twice Green = 2
twice Red = 3 -- expect: warning redundant

rest Red = 1
rest _ = 2

late _ = 1
late Red = 2 -- expect: warning redundant

spare True = 1
spare False = 2
spare _ = 3 -- expect: warning redundant

nested Leaf = 0
nested (Node Leaf _ _) = 1
nested (Node (Node _ _ _) _ Leaf) = 2
nested (Node _ _ (Node _ _ _)) = 3

shallow Leaf = 0 -- expect: warning incomplete
shallow (Node Leaf _ _) = 1

zipped [] _ = []
zipped _ [] = []
zipped (x : xs) (y : ys) = (x, y) : zipped xs ys

lockstep [] [] = [] -- expect: warning incomplete
lockstep (x : xs) (y : ys) = (x, y) : lockstep xs ys

together True _ = 1
together _ True = 2
together True True = 3 -- expect: warning redundant
together False False = 4

lengths [] = 0
lengths [_] = 1
lengths [_, _] = 2
lengths (_ : []) = 3 -- expect: warning redundant
lengths (_ : _ : _ : _) = 4

short [] = 0 -- expect: warning incomplete
short [_] = 1

pairs (True, _) = 1
pairs (_, ()) = 2

fields Circle {} = 0
fields Box { tall = True } = 1
fields Box { tall = False, wide = True } = 2
fields (Box False _) = 3
fields Box { wide = True } = 4 -- expect: warning redundant

decorated whole@(Just (_ :: Int)) = whole
decorated !Nothing = Nothing

lazy ~(Just x) = x

lazyFirst ~(Just x) = x
lazyFirst Nothing = 'n' -- expect: warning redundant

banged !x True = x -- expect: warning incomplete

alternatives x = case x of -- expect: warning incomplete
  Left y -> y

lambdaCase = \case -- expect: warning incomplete
  Nothing -> 'n'

local x = go x
  where go (Just y) = y -- expect: warning incomplete

class Sized a where
  size :: Maybe a -> Int
  size Nothing = 0 -- expect: warning incomplete

instance Sized Bool where
  size (Just _) = 1 -- expect: warning incomplete

-- These may fail without a warning.
lambda = \(Just x) -> x
Just bound = Just 'b'
generator xs = [x | Just x <- xs]
statement xs = do { Just x <- xs; [x] }
