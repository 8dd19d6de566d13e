-- A local signature in an instance method that means the method's variable.
newtype W a = W [a]
instance Functor W where
  fmap f (W m) = W g where
    g :: [b]
    g = map f m -- expect: error mismatch
