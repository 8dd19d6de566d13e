{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- No extension lets a newtype borrow a method whose type can tell it from its field.
import Data.Set (Set)

data Witness a where
  IsInt :: Witness Int
data Box a = Box [Witness a]
type family Measure a
type instance Measure Int = Int

class UnderVariable a where lift' :: f a -> f Int
class UnderIndex a where box :: Box a
class UnderFamily a where measure :: a -> Measure a
class InSet a where all' :: Maybe (Set a)
instance InSet Int
instance UnderVariable Int
instance UnderIndex Int
instance UnderFamily Int

newtype Age = Age Int deriving UnderVariable   -- expect: error no-instance
newtype Size = Size Int deriving UnderIndex    -- expect: error no-instance
newtype Mass = Mass Int deriving UnderFamily   -- expect: error no-instance
newtype Rank = Rank Int deriving InSet         -- expect: error no-instance
