-- Adding failure with a reason to a monad.
module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import Data.Functor.Identity
import Internal.Lifted
import Internal.Transformers

newtype ExceptT e m a = ExceptT (m (Either e a))

runExceptT :: ExceptT e m a -> m (Either e a)
mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a

-- With no other effect

type Except e = ExceptT e Identity

runExcept :: Except e a -> Either e a
mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
withExcept :: (e -> e') -> Except e a -> Except e' a

-- Operations

except :: Monad m => Either e a -> ExceptT e m a
throwE :: Monad m => e -> ExceptT e m a
catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a

-- Lifting the operations of the inner monad

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a

-- Instances

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a)
instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a)
instance (Show e, Show1 m, Show a) => Show (ExceptT e m a)
instance (Read e, Read1 m, Read a) => Read (ExceptT e m a)
instance Functor m => Functor (ExceptT e m)
instance (Functor m, Monad m) => Applicative (ExceptT e m)
instance Monad m => Monad (ExceptT e m)
instance MonadFail m => MonadFail (ExceptT e m)
instance MonadFix m => MonadFix (ExceptT e m)
instance MonadIO m => MonadIO (ExceptT e m)
instance MonadTrans (ExceptT e)
instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m)
instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)
instance Foldable f => Foldable (ExceptT e f)
instance Traversable f => Traversable (ExceptT e f)
instance Contravariant m => Contravariant (ExceptT e m)
instance (Eq e, Eq1 m) => Eq1 (ExceptT e m)
instance (Ord e, Ord1 m) => Ord1 (ExceptT e m)
instance (Show e, Show1 m) => Show1 (ExceptT e m)
instance (Read e, Read1 m) => Read1 (ExceptT e m)
