-- An instance is chosen only once no more specific one could come to match.

class C a where c :: a -> Int
instance C [a]
instance {-# OVERLAPPING #-} C [Char]
instance C [Bool]

data Some = forall a. Some a
data Bit = Bit
instance {-# OVERLAPPING #-} Show [Bit] where show _ = "bits"

known = c "x" + c [()] + length (show [Bit])
deferred x = c [x]                                -- expect: type C [a] => a -> Int

-- No caller can tell more about a hidden type, so there is nothing to wait for.
sealed (Some x) = c [x]

early :: a -> Int
early x = c [x]                                   -- expect: error instance-overlap

unmarked = c [True]                               -- expect: error instance-overlap

-- Of incoherent instances that tie, the last is taken.
class Tie a r where tie :: a -> r
instance {-# INCOHERENT #-} r ~ Char => Tie (a, a) r
instance {-# INCOHERENT #-} r ~ Bool => Tie (Char, a) r
tied = tie ('x', 'y')  -- expect: type Bool
