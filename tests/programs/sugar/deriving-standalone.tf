{-# LANGUAGE DeriveTraversable #-}
-- A standalone declaration states its context, and may be for a GADT or an existential.

data N = Z | S N
data Vec (n :: N) a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a
deriving instance Functor (Vec n)
deriving instance Foldable (Vec n)
deriving instance Traversable (Vec n)

data Wrap f a = Wrap (f a)
deriving instance Functor f => Functor (Wrap f)
deriving instance Foldable (Wrap [])

data Hidden a = forall f b. Functor f => Hidden (f b) (b -> f a)
deriving instance Functor Hidden

-- A fold builds nothing, so the last parameter may be refined or constrained.
data Refined a where
  Number :: Int -> Refined Int
  Shown :: Show a => a -> Refined a
  Listed :: (b -> Int) -> Refined [b]
deriving instance Foldable Refined

data Same a b where Same :: b -> Same b b
deriving instance Foldable (Same a)

data family D a b
data instance D Int b = DInt b
data instance D Bool Int = DBool
deriving instance Functor (D Int)

data Bare f a = Bare (f a)
data Unknown a = forall f. Unknown (f a)
data Constrained a = Show a => Constrained a
data Takes a b where Takes :: (b -> Int) -> Takes b b

deriving instance Foldable (Bare f) -- expect: error no-instance
deriving instance Foldable (Wrap ((,,) x y)) -- expect: error no-instance
deriving instance Foldable Unknown -- expect: error no-instance
deriving instance Functor Refined -- expect: error deriving
deriving instance Functor Constrained -- expect: error deriving
deriving instance Functor (Same a) -- expect: error deriving
deriving instance Functor (Takes a) -- expect: error deriving
deriving instance Functor (D Bool) -- expect: error deriving
