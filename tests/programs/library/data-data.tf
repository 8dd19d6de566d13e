{-# LANGUAGE DeriveDataTypeable #-}
-- `Data.Data` passes on all of `Data.Typeable`.
import Data.Data

data Colour = Red deriving Typeable

describe :: String
describe = show (typeOf Red, typeRep (Proxy :: Proxy Maybe))

data Tree = Leaf deriving Data   -- expect: error unsupported
