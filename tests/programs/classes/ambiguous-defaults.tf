{-# LANGUAGE AllowAmbiguousTypes #-}
type family Code a

class Width a where
  width :: Int
  width = 0

instance Width Bool
instance Width a => Width [a] where
  width = width @a + 1

class Decode a where
  decode :: forall b. Code b -> a
  decode = undefined

-- Nothing tells the default which `b` is meant.
instance Decode Int  -- expect: error stuck-family

unknown :: Code a ~ [b] => Int
unknown = 0

impossible :: Int ~ [b] => Int  -- expect: error ambiguous
impossible = 0
