import Control.Exception
import Data.Typeable

-- `Exception` has the superclass `Typeable`.
newtype Failure a = Failure a deriving Show
instance Show a => Exception (Failure a)   -- expect: error no-instance

newtype Thrown a = Thrown a deriving Show
instance (Show a, Typeable a) => Exception (Thrown a)
