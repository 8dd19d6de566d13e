-- No list of literals is complete. A string is a list of characters.

digit :: Int -> Char
digit 0 = 'z' -- expect: warning incomplete
digit 1 = 'o'

sign :: Int -> Int
sign 1 = 1
sign (-1) = 2
sign 0x1 = 3 -- expect: warning redundant
sign _ = 4

fraction :: Double -> Int
fraction 1 = 1
fraction 1.5 = 2
fraction 1.0 = 3 -- expect: warning redundant
fraction 15e-1 = 4 -- expect: warning redundant
fraction _ = 5

letter 'a' = 1
letter '\97' = 2 -- expect: warning redundant
letter _ = 3

word "" = 0
word "no" = 1
word ['n', 'o'] = 2 -- expect: warning redundant
word ('n' : _) = 3
word "never" = 4 -- expect: warning redundant
word (_ : _) = 5

answer "yes" = True -- expect: warning incomplete
answer "no" = False

columns :: Int -> Bool -> Int
columns 0 True = 1
columns _ False = 2
columns 0 _ = 3 -- expect: warning redundant
columns _ True = 4

-- A number is compared with `==`, which tells nothing about its constructor.
data Peano = Zero | Succ Peano deriving Eq
instance Num Peano

mixed 0 = 'a'
mixed Zero = 'b'
mixed (Succ _) = 'c'
