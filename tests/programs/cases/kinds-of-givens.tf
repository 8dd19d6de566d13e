-- Splitting a given `f a ~ g b` also equates the kinds of `a` and `b`.
data Alike a b where
  Under :: Alike a b -> Alike (f a) (f b)

strip :: Alike (f a) (f b) -> Alike a b
strip (Under inner) = inner

-- Instances that differ only in a kind do not overlap.
class Shape t
instance Shape (f (a :: Bool))
instance Shape (f (a :: Ordering))

data Flag (a :: Bool) = Flag

shaped :: Shape t => t -> ()
shaped _ = ()

flagged = shaped (Flag :: Flag 'True)             -- expect: type ()
