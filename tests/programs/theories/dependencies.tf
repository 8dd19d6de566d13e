-- Dependencies guide inference, and prove nothing.
{-# LANGUAGE FunctionalDependencies, DefaultSignatures #-}

import Control.Monad.State
import Data.Proxy

class C a b | a -> b where op :: a -> b
instance C Int Bool where op = even

data T a where TI :: T Int
data E a = forall b. (C a b, Show b) => E b

shared x = (op x, op x)                           -- expect: type C a b => a -> (b, b)
tick () = get >>= put                             -- expect: type MonadState b a => () -> a ()

underMatch :: T a -> a -> String
underMatch TI x = show (op x)

hidden :: E a -> a -> String
hidden (E _) x = show (op x)

-- `b` is not in the type, but `a` determines it.
unambiguous :: (C a b, Show b) => a -> String
unambiguous x = shown where shown = show (op x)

class K (a :: j) (b :: k) | a -> b
instance K Int Maybe
instance K Maybe Int

other :: K a b => Proxy a -> Proxy b
other _ = Proxy

back = other (other (Proxy :: Proxy Int))         -- expect: type Proxy Int

-- The synonym brings a second context.
type Traversal s t a b = forall f. Applicative f => (a -> f b) -> s -> f t

class Parts s t a b | s -> a, t -> b where
  parts :: Traversal s t a b
  default parts :: (Traversable g, s ~ g a, t ~ g b) => Traversal s t a b
  parts = traverse

instance Parts [a] [b] a b

fromInstance :: C Int b => b -> Bool
fromInstance x = x                                -- expect: error mismatch

fromGivens :: C a b => E a -> b
fromGivens (E x) = x                              -- expect: error mismatch

againstInstance = op (1 :: Int) :: Char           -- expect: error mismatch

againstGiven :: MonadState Int m => m ()
againstGiven = put True                           -- expect: error mismatch
