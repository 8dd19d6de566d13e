-- An expression that is matched twice is one value, unless it is overloaded.

guards g x | Just _ <- g x = 1
           | Nothing <- g x = 2

cases g x = case g x of { Just _ -> 1; _ -> case g x of Nothing -> 2 }

condition g x | g x = 1
              | g x = 2 -- expect: warning redundant
              | otherwise = 3

overloadedCondition :: Int -> Int
overloadedCondition x | x > 0 = 1
                      | x > 0 = 2
                      | otherwise = 3

overloadedGuard :: Int -> Int
overloadedGuard x | x > 0 = 1 -- expect: warning incomplete
                  | False <- x > 0 = 2

overloadedCall :: [(Int, Int)] -> Int
overloadedCall x | Just _ <- lookup 1 x = 1 -- expect: warning incomplete
                 | Nothing <- lookup 1 x = 2

otherClause :: (Int -> Maybe a) -> Int -> Int
otherClause g x | Just _ <- g x = 1 -- expect: warning incomplete
otherClause h y | Nothing <- h y = 2

polymorphic :: [a] -> Int
polymorphic x | [] <- reverse x = 1
              | _ : _ <- reverse x = 2

knownInstance :: Int -> Int -> Int
knownInstance x y | LT <- compare x y = 1 -- expect: warning incomplete
                  | EQ <- compare x y = 2
                  | GT <- compare x y = 3

givenInstance :: Ord a => a -> a -> Int
givenInstance x y | LT <- compare x y = 1 -- expect: warning incomplete
                  | EQ <- compare x y = 2
                  | GT <- compare x y = 3

otherTypes :: String -> Int
otherTypes s | Just (_ :: Int) <- read s = 1 -- expect: warning incomplete
             | (Nothing :: Maybe Bool) <- read s = 2

sameType :: String -> Int
sameType s | True <- read s = 1 -- expect: warning incomplete
           | False <- read s = 2

number :: (Int -> Maybe a) -> Int
number g | Just _ <- g 1 = 1
         | Nothing <- g 1 = 2

lambda :: [Int] -> Int
lambda x | [] <- map (\y -> y) x = 1
         | _ : _ <- map (\y -> y) x = 2

foldable :: [a] -> Int
foldable x | null x = 1
           | null x = 2
           | otherwise = 3

overloadedCases :: Int -> Int -> Int
overloadedCases x y = case compare x y of { LT -> 1; _ -> case compare x y of { EQ -> 1; GT -> 2 } } -- expect: warning incomplete

projection :: (Maybe a, b) -> Int
projection p = case fst p of { Just _ -> 1; _ -> case fst p of Nothing -> 2 }

otherArgument :: (Char -> Maybe a) -> Int
otherArgument g | Just _ <- g 'a' = 1 -- expect: warning incomplete
                | Nothing <- g 'b' = 2

letAlias :: Maybe a -> Int
letAlias x = let y = x in case x of { Just _ -> 1; _ -> case y of Nothing -> 2 } -- expect: warning incomplete

guardAlias :: Maybe a -> Int
guardAlias x | Just _ <- x = 1 -- expect: warning incomplete
             | let y = x, Nothing <- y = 2

comparison :: Int -> Int -> Int
comparison x y | x > y = 1
               | x > y = 2
               | otherwise = 3

negation :: Bool -> Int
negation x | not x = 1 -- expect: warning incomplete
           | x = 2

conditional :: Bool -> Int
conditional x = if x then case x of True -> 1 else 2 -- expect: warning incomplete
