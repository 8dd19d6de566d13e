import Data.Ix

data Colour = Red | Green deriving (Eq, Ord, Ix)
data Point a = Point a Colour deriving (Eq, Ord, Ix)

corners = range (Point 'a' Red, Point 'b' Green)

data Shape = Dot | Line Int deriving (Eq, Ord, Ix)   -- expect: error deriving
