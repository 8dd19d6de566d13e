data Tree a = Leaf | Node (Tree [a]) a deriving (Eq, Show)

data Unordered = Unordered deriving Ord  -- expect: error no-instance
data Action = Action (Int -> Int) deriving Eq  -- expect: error no-instance
newtype Fix f = Fix (f (Fix f)) deriving Show  -- expect: error no-instance

data Ping a = Ping (Pong a) deriving Show
data Pong a = Pong (Ping a) a deriving Show
ping = show (undefined :: Ping (Int -> Int))  -- expect: error no-instance
