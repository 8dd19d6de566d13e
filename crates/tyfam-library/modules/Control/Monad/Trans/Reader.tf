-- Adding an environment to a monad.
module Control.Monad.Trans.Reader where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Kind
import Internal.Transformers

newtype ReaderT r m (a :: Type) = ReaderT { runReaderT :: r -> m a }

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a

-- With no other effect

type Reader r = ReaderT r Identity

runReader :: Reader r a -> r -> a
mapReader :: (a -> b) -> Reader r a -> Reader r b
withReader :: (r' -> r) -> Reader r a -> Reader r' a

-- Operations

ask :: Monad m => ReaderT r m r
asks, reader :: Monad m => (r -> a) -> ReaderT r m a
local :: (r -> r) -> ReaderT r m a -> ReaderT r m a

-- Lifting the operations of the inner monad

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCatch :: Catch e m a -> Catch e (ReaderT r m) a

-- Instances

instance Functor m => Functor (ReaderT r m)
instance Applicative m => Applicative (ReaderT r m)
instance Monad m => Monad (ReaderT r m)
instance MonadFail m => MonadFail (ReaderT r m)
instance MonadFix m => MonadFix (ReaderT r m)
instance MonadIO m => MonadIO (ReaderT r m)
instance Alternative m => Alternative (ReaderT r m)
instance MonadPlus m => MonadPlus (ReaderT r m)
instance Contravariant m => Contravariant (ReaderT r m)
instance MonadTrans (ReaderT r)
