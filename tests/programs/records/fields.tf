data Shape = Circle { size :: Int } | Square { size :: Bool }  -- expect: error record

data Named = Person { name :: String } | Place { name :: [Char] }

data Strict = Strict { value :: !Int }
unset = Strict {}  -- expect: error record

data Edge a b where
  Forward :: { source :: a } -> Edge a b
  Backward :: { source :: b } -> Edge b a
