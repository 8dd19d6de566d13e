-- An inner match is judged by what the outer patterns leave to it.

asPattern :: Maybe a -> Int
asPattern x@(Just _) = case x of
  Just _ -> 1
  Nothing -> 2 -- expect: warning redundant
asPattern Nothing = 3

earlierClause :: [a] -> Int
earlierClause [] = 0
earlierClause xs = case xs of
  [] -> 1 -- expect: warning redundant
  _ : _ -> 2

sameScrutinee :: Bool -> Int
sameScrutinee x = case x of
  True -> case x of
    False -> 1 -- expect: warning redundant
    True -> 2
  False -> 3

contradicted :: Bool -> Int
contradicted x = case x of
  True -> case x of -- expect: warning incomplete
    False -> 1 -- expect: warning redundant
  False -> 3

lambda :: Maybe a -> Int
lambda = \x@(Just _) -> case x of Just _ -> 1

wildcard :: Maybe a -> Int
wildcard x@(Just _) = case x of
  Just _ -> 1
  _ -> 2 -- expect: warning redundant
wildcard _ = 0

generator :: Maybe a -> [Int]
generator m = [case x of Just _ -> 1 | x@(Just _) <- [m]] -- expect: warning incomplete

statement :: Maybe a -> Maybe Int
statement m = do { x@(Just _) <- Just m; case x of Just _ -> Just 1 } -- expect: warning incomplete

number :: Int -> Int
number 0 = 0
number n = case n of
  0 -> 1 -- expect: warning redundant
  _ -> 2

character :: Char -> Int
character c@'a' = case c of 'a' -> 1
character _ = 2

condition :: Bool -> Int
condition x | x = case x of
          True -> 1
          False -> 2 -- expect: warning redundant
            | otherwise = case x of
          True -> 1 -- expect: warning redundant
          False -> 2

otherFunction :: Maybe a -> Int
otherFunction Nothing = 0
otherFunction x = g x where g (Just _) = 1 -- expect: warning incomplete

bangedAlias :: Maybe a -> Int
bangedAlias x = case x of { !y -> case x of { Nothing -> 1; _ -> case y of Just _ -> 2 } }

alias :: Maybe a -> Int
alias x = case x of { y -> case x of { Nothing -> 1; _ -> case y of Just _ -> 2 } }

deadBranch :: Bool -> Int
deadBranch x = case x of
  True -> 1
  False -> 2
  _ -> case x of -- expect: warning redundant
    True -> 3
    False -> 4

component :: (Bool, Bool) -> Int
component p@(a, _) = case p of { (True, _) -> 1; _ -> case a of False -> 2 }

tuple :: Bool -> Bool -> Int
tuple a b = case (a, b) of
  (True, True) -> case (a, b) of
     (True, _) -> 1
     (False, _) -> 2 -- expect: warning redundant
  _ -> 3

caseAsPattern x = case x of
  y@(Just _) -> case y of
     Nothing -> 1 -- expect: warning redundant
     Just _ -> 2
  _ -> 3
