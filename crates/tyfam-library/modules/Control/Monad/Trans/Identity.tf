-- The transformer that adds nothing.
module Control.Monad.Trans.Identity where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import Internal.Lifted
import Internal.Transformers

newtype IdentityT f a = IdentityT { runIdentityT :: f a }

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b

-- Lifting the operations of the inner monad

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCatch :: Catch e m a -> Catch e (IdentityT m) a

-- Instances

instance (Eq1 f, Eq a) => Eq (IdentityT f a)
instance (Ord1 f, Ord a) => Ord (IdentityT f a)
instance (Show1 f, Show a) => Show (IdentityT f a)
instance (Read1 f, Read a) => Read (IdentityT f a)
instance Functor m => Functor (IdentityT m)
instance Applicative m => Applicative (IdentityT m)
instance Monad m => Monad (IdentityT m)
instance MonadFail m => MonadFail (IdentityT m)
instance MonadFix m => MonadFix (IdentityT m)
instance MonadIO m => MonadIO (IdentityT m)
instance MonadTrans IdentityT
instance Alternative m => Alternative (IdentityT m)
instance MonadPlus m => MonadPlus (IdentityT m)
instance Foldable f => Foldable (IdentityT f)
instance Traversable f => Traversable (IdentityT f)
instance Contravariant f => Contravariant (IdentityT f)
instance Eq1 f => Eq1 (IdentityT f)
instance Ord1 f => Ord1 (IdentityT f)
instance Show1 f => Show1 (IdentityT f)
instance Read1 f => Read1 (IdentityT f)
