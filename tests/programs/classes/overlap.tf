class Describe a where
  describe :: a -> String
  describe _ = ""

instance Describe (a, Int)
instance Describe (Bool, b)

first = describe ('a', 1 :: Int)
both = describe (True, 1 :: Int)  -- expect: error instance-overlap

-- A caller could choose `Bool`.
open :: (a, Int) -> String
open = describe  -- expect: error instance-overlap

-- No caller chooses the type that a constructor hides.
data Hidden = forall a. Hidden (a, Int)
hidden (Hidden pair) = describe pair
