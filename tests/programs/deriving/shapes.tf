data Colour = Red | Green deriving (Eq, Ord, Show, Read, Enum, Bounded)

newtype Age = Age Int deriving Enum  -- expect: error deriving
newtype Score = Score Int deriving Num  -- expect: error deriving
data Shape = Dot | Line Int deriving Bounded  -- expect: error deriving
data Never deriving Eq  -- expect: error deriving
data Some = forall a. Some deriving Show  -- expect: error deriving
