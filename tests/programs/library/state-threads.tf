import Control.Monad (forM_, when)
import Control.Monad.ST
import Data.STRef

total :: [Int] -> Int
total numbers = runST $ do
  sum <- newSTRef 0
  forM_ numbers $ \n -> when (n > 0) $ modifySTRef' sum (+ n)
  readSTRef sum

leaked = runST (newSTRef 'a')   -- expect: error skolem-escape
