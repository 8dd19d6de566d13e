-- What the monad transformers mention and no module exports.
module Internal.Transformers where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Contravariant
import Data.Kind
import Internal.Lifted

newtype ExceptT e m a = ExceptT (m (Either e a))

-- The types of the operations that a transformer lifts

type CallCC m a (b :: Type) = ((a -> m b) -> m a) -> m a
type Catch e m a = m a -> (e -> m a) -> m a
type Listen w m a = m a -> m (a, w)
type Pass w m a = m (a, w -> w) -> m a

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
