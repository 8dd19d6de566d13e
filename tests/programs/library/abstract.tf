-- A type whose constructors are hidden is not empty.
import Data.IORef
import Data.Map (Map)
import Data.Text (Text)
import Data.Void

none :: Void -> a
none v = case v of {}

text :: Text -> a
text t = case t of {}   -- expect: warning incomplete

data Strict = Strict !(Map Int Int) | Other
strict Other = ()   -- expect: warning incomplete

deriving instance Show (IORef a)   -- expect: error deriving
