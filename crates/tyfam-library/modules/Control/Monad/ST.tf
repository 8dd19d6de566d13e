-- Mutable state inside a pure function. The type `s` keeps the state of one run from another.
module Control.Monad.ST where

import Control.Monad.Fix
import Data.Kind

data ST (s :: Type) (a :: Type)
type role ST nominal representational

runST :: (forall s. ST s a) -> a
fixST :: (a -> ST s a) -> ST s a

-- The state that `IO` runs on
data RealWorld

stToIO :: ST RealWorld a -> IO a

-- Instances

instance Show (ST s a)
instance Semigroup a => Semigroup (ST s a)
instance Monoid a => Monoid (ST s a)
instance Functor (ST s)
instance Applicative (ST s)
instance Monad (ST s)
instance MonadFail (ST s)
instance MonadFix (ST s)
