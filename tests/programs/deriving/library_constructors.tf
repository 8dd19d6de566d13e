{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}
-- A library type is abstract too, if its constructors are not imported.
import Data.Monoid (Product (..), Sum)
import qualified Data.Ord as Ord

class Marked a
instance Marked Int

deriving newtype instance Marked (Product Int)
deriving newtype instance Marked (Ord.Down Int)
deriving newtype instance Marked (Sum Int)   -- expect: error deriving
