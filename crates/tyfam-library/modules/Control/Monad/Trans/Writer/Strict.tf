-- Adding output to a monad. This `WriterT` is another type than the lazy one.
module Control.Monad.Trans.Writer.Strict where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import Data.Functor.Identity
import Internal.Lifted
import Internal.Transformers

newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }

execWriterT :: Monad m => WriterT w m a -> m w
mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b

-- With no other effect

type Writer w = WriterT w Identity

runWriter :: Writer w a -> (a, w)
execWriter :: Writer w a -> w
mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b

-- Operations

writer :: Monad m => (a, w) -> WriterT w m a
tell :: Monad m => w -> WriterT w m ()
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a

-- Lifting the operations of the inner monad

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a

-- Instances

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a)
instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a)
instance (Show w, Show1 m, Show a) => Show (WriterT w m a)
instance (Read w, Read1 m, Read a) => Read (WriterT w m a)
instance Functor m => Functor (WriterT w m)
instance (Monoid w, Applicative m) => Applicative (WriterT w m)
instance (Monoid w, Monad m) => Monad (WriterT w m)
instance (Monoid w, MonadFail m) => MonadFail (WriterT w m)
instance (Monoid w, MonadFix m) => MonadFix (WriterT w m)
instance (Monoid w, MonadIO m) => MonadIO (WriterT w m)
instance (Monoid w, Alternative m) => Alternative (WriterT w m)
instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)
instance Monoid w => MonadTrans (WriterT w)
instance Foldable m => Foldable (WriterT w m)
instance Traversable m => Traversable (WriterT w m)
instance Contravariant m => Contravariant (WriterT w m)
instance (Eq w, Eq1 m) => Eq1 (WriterT w m)
instance (Ord w, Ord1 m) => Ord1 (WriterT w m)
instance (Show w, Show1 m) => Show1 (WriterT w m)
instance (Read w, Read1 m) => Read1 (WriterT w m)
