import Control.Exception

-- GHC rejects this instance, since nothing provides `Typeable a`.
newtype Failure a = Failure a deriving Show
instance Show a => Exception (Failure a)   -- expect: error unsupported
