{-# LANGUAGE RoleAnnotations #-}
-- What can be coerced: by newtypes, by roles and by givens.
import Data.Coerce
import Data.Map (Map)
import Data.Proxy

newtype Age = Age Int
newtype Fix f = In (f (Fix f))
newtype Stack a = Stack [a]

structure :: (Map Int Age, Age -> Stack Age, Proxy Int) -> (Map Int Int, Int -> [Int], Proxy Bool)
structure = coerce

unroll :: Fix f -> f (Fix f)
unroll = coerce

newtype Wrap f a = Wrap (f a)
data Apply f = Apply (f Int)
unapplied :: Apply Stack -> Apply []
unapplied = coerce

-- A newtype in scope is unwrapped, whatever its roles.
type role Sorted nominal
newtype Sorted a = Sorted [a]
sorted :: Sorted Age -> Sorted Int
sorted = coerce

-- One that unwraps for ever has only its roles.
newtype Deeper a = Deeper (Deeper [a])
deeper :: Deeper Int -> Deeper Bool
deeper = coerce

data family Store a
newtype instance Store Int = Ints [Int]
store :: Store Int -> [Age]
store = coerce

newtype Sizer = Sizer (forall a. Show a => a -> Int)
newtype Ager = Ager (forall b. Show b => b -> Age)
polymorphic :: Sizer -> Ager
polymorphic = coerce

chain :: (Coercible a b, Coercible c b) => b -> [a] -> [c]
chain _ = coerce

parts :: Coercible (a -> b) (c -> d) => (a, d) -> (c, b)
parts = coerce

heads :: Coercible f g => f a -> g a
heads = coerce

absurd :: Coercible Int Bool => Int -> Bool
absurd = coerce

successor x = coerce x + (1 :: Int)   -- expect: type Coercible a Int => a -> Int

data family Cell a
backwards :: Coercible (Cell a) (Cell b) => Cell b -> Cell a
backwards = coerce   -- expect: error no-instance
