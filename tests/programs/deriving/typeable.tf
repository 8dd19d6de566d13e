{-# LANGUAGE DeriveDataTypeable, DerivingVia #-}
-- Deriving `Typeable` declares nothing, but what is written must make sense.
import Data.Typeable

data T a = T a deriving Typeable
deriving instance Typeable T
deriving instance Typeable a => Typeable (T a)

type family F a

deriving instance Typeable (T T)                -- expect: error kind
deriving instance Show Maybe => Typeable T      -- expect: error kind
deriving instance Typeable (F a)                -- expect: error invalid-type
data U = U deriving (Typeable Int)              -- expect: error deriving
data V = V deriving Typeable via (Maybe Maybe)  -- expect: error kind
