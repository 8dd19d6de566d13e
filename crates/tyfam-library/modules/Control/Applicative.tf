-- Applicative functors, and those with a choice.
module Control.Applicative
  ( module Control.Applicative, Applicative(..), Const(..), (<$), (<$>)
  ) where

import Control.Arrow
import Data.Functor.Const
import Data.Kind

infixl 4 <**>
infixl 3 <|>

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
(<**>) :: Applicative f => f a -> f (a -> b) -> f b

-- Choice and repetition

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]

optional :: Alternative f => f a -> f (Maybe a)

-- Wrappers that give a type another instance

newtype ZipList a = ZipList { getZipList :: [a] }
newtype WrappedMonad m (a :: Type) = WrapMonad { unwrapMonad :: m a }
newtype WrappedArrow a (b :: Type) (c :: Type) = WrapArrow { unwrapArrow :: a b c }

-- Instances

instance Alternative IO
instance Alternative Maybe
instance ArrowPlus a => Alternative (ArrowMonad a)
instance Alternative m => Alternative (Kleisli m a)
instance Alternative []

instance Eq a => Eq (ZipList a)
instance Ord a => Ord (ZipList a)
instance Show a => Show (ZipList a)
instance Read a => Read (ZipList a)
instance Functor ZipList
instance Applicative ZipList
instance Alternative ZipList
instance Foldable ZipList
instance Traversable ZipList

instance Monad m => Functor (WrappedMonad m)
instance Monad m => Applicative (WrappedMonad m)
instance Monad m => Monad (WrappedMonad m)

instance Arrow a => Functor (WrappedArrow a b)
instance Arrow a => Applicative (WrappedArrow a b)
instance (ArrowZero a, ArrowPlus a) => Alternative (WrappedArrow a b)
