-- Adding failure to a monad.
module Control.Monad.Trans.Maybe where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT)
import Data.Functor.Contravariant
import Data.Kind
import Internal.Lifted
import Internal.Transformers

newtype MaybeT m a = MaybeT { runMaybeT :: m (Maybe a) }

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a

-- Lifting the operations of the inner monad

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a

-- Instances

instance (Eq1 m, Eq a) => Eq (MaybeT m a)
instance (Ord1 m, Ord a) => Ord (MaybeT m a)
instance (Show1 m, Show a) => Show (MaybeT m a)
instance (Read1 m, Read a) => Read (MaybeT m a)
instance Functor m => Functor (MaybeT m)
instance (Functor m, Monad m) => Applicative (MaybeT m)
instance Monad m => Monad (MaybeT m)
instance Monad m => MonadFail (MaybeT m)
instance MonadFix m => MonadFix (MaybeT m)
instance MonadIO m => MonadIO (MaybeT m)
instance MonadTrans MaybeT
instance (Functor m, Monad m) => Alternative (MaybeT m)
instance Monad m => MonadPlus (MaybeT m)
instance Foldable f => Foldable (MaybeT f)
instance Traversable f => Traversable (MaybeT f)
instance Contravariant m => Contravariant (MaybeT m)
instance Eq1 m => Eq1 (MaybeT m)
instance Ord1 m => Ord1 (MaybeT m)
instance Show1 m => Show1 (MaybeT m)
instance Read1 m => Read1 (MaybeT m)
