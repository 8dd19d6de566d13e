-- Adding a state to a monad. This `StateT` is another type than the lazy one.
module Control.Monad.Trans.State.Strict where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import Data.Functor.Identity
import Internal.Transformers

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }

evalStateT :: Monad m => StateT s m a -> s -> m a
execStateT :: Monad m => StateT s m a -> s -> m s
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
withStateT :: (s -> s) -> StateT s m a -> StateT s m a

-- With no other effect

type State s = StateT s Identity

runState :: State s a -> s -> (a, s)
evalState :: State s a -> s -> a
execState :: State s a -> s -> s
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
withState :: (s -> s) -> State s a -> State s a

-- Operations

state :: Monad m => (s -> (a, s)) -> StateT s m a
get :: Monad m => StateT s m s
gets :: Monad m => (s -> a) -> StateT s m a
put :: Monad m => s -> StateT s m ()
modify, modify' :: Monad m => (s -> s) -> StateT s m ()

-- Lifting the operations of the inner monad

liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a

-- Instances

instance Functor m => Functor (StateT s m)
instance (Functor m, Monad m) => Applicative (StateT s m)
instance Monad m => Monad (StateT s m)
instance MonadFail m => MonadFail (StateT s m)
instance MonadFix m => MonadFix (StateT s m)
instance MonadIO m => MonadIO (StateT s m)
instance MonadTrans (StateT s)
instance (Functor m, MonadPlus m) => Alternative (StateT s m)
instance MonadPlus m => MonadPlus (StateT s m)
instance Contravariant m => Contravariant (StateT s m)
