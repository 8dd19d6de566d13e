-- A match knows what the matches around it have found out about a variable.

data Colour = Red | Green | Blue

earlierClause [] = 'e'
earlierClause xs = case xs of y : _ -> y

deeper (Just []) = 'e'
deeper (Just xs) = case xs of y : _ -> y
deeper Nothing = 'n'

otherColumn True [] = 'e'
otherColumn True xs = case xs of y : _ -> y
otherColumn False xs = case xs of y : _ -> y -- expect: warning incomplete

guardedClause [] | 'a' < 'b' = 'e'
guardedClause xs = case xs of y : _ -> y -- expect: warning incomplete

named whole@(Just _) = case whole of Just y -> y
named Nothing = 'n'

sameScrutinee c = case c of
  Red -> 1
  _ -> case c of
    Green -> 2
    _ -> case c of Blue -> 3

repeated c = case c of
  Red -> 1
  _ -> case c of
    Red -> 2 -- expect: warning redundant
    _ -> 3

components a b = case (a, b) of
  (True, _) -> case a of True -> 1
  _ -> case (b, a) of (_, False) -> 2

byGuard x | Just _ <- x = case x of Just y -> y
          | otherwise = case x of Nothing -> 'n'

inWhere [] = 'e'
inWhere xs = y where y = case xs of z : _ -> z

-- The `where` block is shared by all the guards.
shared x | Just _ <- x = y
         | otherwise = y
  where y = case x of Just z -> z -- expect: warning incomplete

built x = case Just x of Just y -> y

builtList x = case [x, x] of [y, _] -> y

builtOther x = case Just x of
  Just y -> y
  Nothing -> x -- expect: warning redundant

data Nat = Z | S Nat

data Vec (n :: Nat) a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

existential :: Vec ('S n) a -> Vec ('S n) a -> a
existential (Cons _ xs) (Cons y ys) = case xs of
  Nil -> y
  Cons _ _ -> case ys of Cons z _ -> z
