import Control.Exception
import Data.Typeable

newtype Failure a = Failure a deriving Show
instance (Show a, Typeable a) => Exception (Failure a)

-- Nothing provides `Typeable a` for the superclass.
newtype Fault a = Fault a deriving Show
instance Show a => Exception (Fault a)   -- expect: error no-instance

arithmetic :: SomeException -> Maybe ArithException
arithmetic (SomeException e) = cast e
