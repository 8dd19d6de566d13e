-- Control structures for any monad.
module Control.Monad
  ( module Control.Monad, Functor(..), Monad(..), MonadFail(..), forM, mapM, mapM_, sequence
  , sequence_, void, (=<<)
  ) where

import Control.Applicative
import Control.Arrow
import Data.Functor
import Data.Traversable

infixl 4 <$!>
infixr 1 <=<, >=>

-- Composing

join :: Monad m => m (m a) -> m a
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<$!>) :: Monad m => (a -> b) -> m a -> m b
ap :: Monad m => m (a -> b) -> m a -> m b
liftM :: Monad m => (a1 -> r) -> m a1 -> m r
liftM2 :: Monad m => (a1 -> a2 -> r) -> m a1 -> m a2 -> m r
liftM3 :: Monad m => (a1 -> a2 -> a3 -> r) -> m a1 -> m a2 -> m a3 -> m r
liftM4 :: Monad m => (a1 -> a2 -> a3 -> a4 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m r
liftM5
  :: Monad m => (a1 -> a2 -> a3 -> a4 -> a5 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m a5 -> m r

-- Conditions and loops

when, unless :: Applicative f => Bool -> f () -> f ()
forever :: Applicative f => f a -> f b
replicateM :: Applicative m => Int -> m a -> m [a]
replicateM_ :: Applicative m => Int -> m a -> m ()

-- Over lists and other containers. A name that ends in `_` drops the results.

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])

-- Failure and choice

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a

guard :: Alternative f => Bool -> f ()
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a

-- Instances

instance MonadPlus m => Alternative (WrappedMonad m)

instance MonadPlus IO
instance MonadPlus Maybe
instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)
instance MonadPlus m => MonadPlus (Kleisli m a)
instance MonadPlus []

instance MonadPlus m => ArrowZero (Kleisli m)
instance MonadPlus m => ArrowPlus (Kleisli m)
