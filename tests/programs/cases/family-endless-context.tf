{-# LANGUAGE UndecidableInstances #-}
type family Spin a where Spin a = Spin a

never :: Spin Int ~ Int => Bool                   -- expect: error limit
never = True
