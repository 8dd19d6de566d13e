{-# LANGUAGE DefaultSignatures #-}

class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show

instance Pretty Int
instance Show a => Pretty [a]
instance Pretty (a -> b) where pretty _ = "a function"
instance Pretty (Maybe a) -- expect: error no-instance
instance Pretty (IO a) -- expect: error no-instance

-- The context is no part of the method's type.
use x = pretty x -- expect: type Pretty a => a -> String

-- An equality says what shape an instance must have. Its variables scope over the body.
class Monad m => Logs m where
  say :: String -> m ()
  default say :: forall t n. (m ~ t n, Lifts t, Logs n) => String -> m ()
  say s = lift (say s :: n ())

class Lifts t where lift :: m a -> t m a
newtype Wrap m a = Wrap (m a)
instance Functor (Wrap m)
instance Applicative (Wrap m)
instance Monad (Wrap m)
instance Lifts Wrap
instance Logs m => Logs (Wrap m)
instance Logs Maybe -- expect: error mismatch

class Renamed a where
  renamed :: Eq b => a -> b -> c -> Bool
  default renamed :: forall b c. Eq c => a -> c -> b -> Bool
  renamed _ x _ = x == x
instance Renamed ()

class Stronger a where
  stronger :: Eq b => a -> b -> Bool
  default stronger :: Ord b => a -> b -> Bool
  stronger _ x = x < x
instance Stronger () -- expect: error no-instance

-- It takes part in kind inference.
class Kinded f where
  kinded :: p f -> ()
  default kinded :: Functor f => p f -> ()
  kinded _ = ()
instance Kinded Int where kinded _ = () -- expect: error kind

class A a where { a :: a -> Int; default a :: a -> Bool; a _ = True } -- expect: error invalid-declaration
class B a where { b :: a -> x -> a; default b :: x -> a -> x; b = const } -- expect: error invalid-declaration
class C a where { c :: a -> String; default c :: Eq a => a -> String; c = show } -- expect: error no-instance
class D a where { d :: a; default d :: Num a => a } -- expect: error scope
class E a where { default e :: a; e = undefined } -- expect: error scope
class F a where { f :: a; default f :: Show x => a; f = undefined } -- expect: error ambiguous
class G a where { g :: a; default g :: a; default g :: a; g = g } -- expect: error duplicate
