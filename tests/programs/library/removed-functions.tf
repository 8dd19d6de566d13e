import qualified Data.Map as Map

total :: Map.Map k Int -> Int
total = Map.fold (+) 0   -- expect: error custom
