import Data.Coerce
import Data.Map (Map)
import Data.Monoid (Sum(..))
import Data.Ord (Down)
import Data.Set (Set)

values :: IO (Map k Int) -> IO (Map k (Sum Int))
values = coerce

elements :: Set Int -> Set (Sum Int)
elements = coerce   -- expect: error no-instance

-- Its constructor is not imported.
reversed :: Int -> Down Int
reversed = coerce   -- expect: error no-instance

-- `Map` is a data type, and `IO` a newtype, which might not hold its argument.
fromMaps :: Coercible (Map () a) (Map () b) => a -> b
fromMaps = coerce

fromActions :: Coercible (IO a) (IO b) => a -> b
fromActions = coerce   -- expect: error no-instance
