{-# LANGUAGE BlockArguments #-}
-- A block may be an argument or a function, with no `$` or parentheses.

when' c act = if c then act else pure ()

greet c = when' c do -- expect: type Bool -> IO ()
  putStrLn "hello"
  putStrLn "again"

lambda xs = flip map xs \x -> not x -- expect: type [Bool] -> [Bool]
cases xs = flip map xs \case { () -> 'a' } -- expect: type [()] -> [Char]
scrutinised x = not case x of () -> True -- expect: type () -> Bool
local = fromEnum let x = 'a' in x -- expect: type Int
afterType = map @Int \n -> show n -- expect: type [Int] -> [String]

several = (,) -- expect: type (Char, Bool)
  do 'a'
  do True

heads = do { not } True -- expect: type Bool
headAndLambda = \case { f -> f 'a' } \c -> [c] -- expect: type [Char]

-- A lambda, `let` or `if` takes in the operators after it. A closed block does not.
open = length if True then "a" else "b" ++ "c" -- expect: type Int
closed = length do { "a" } + 1 -- expect: type Int
chained = not . id $ fst do (True, ()) -- expect: type Bool
section = (length do { "a" } +) -- expect: type Int -> Int
listed = [not do True, False] -- expect: type [Bool]

nested m = do -- expect: type Show a => IO a -> IO [a]
  c <- flip fmap m \x ->
    [x]
  when' (null c) do
    print c
  pure c

guarded f x | f do x = 'a' -- expect: type (a -> Bool) -> a -> Char
            | otherwise = 'b'

rank :: ((forall a. a -> a) -> r) -> r
rank k = k \x -> x

wrong = not do 'a' -- expect: error mismatch
surplus = not True do False -- expect: error mismatch
matched (Just do x) = x -- expect: error parse
