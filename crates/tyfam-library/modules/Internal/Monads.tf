-- What each module of a monad exports besides its own names.
module Internal.Monads
  ( Functor(..), Monad(..), MonadFail(..), MonadFix(..), MonadPlus(..), ap, filterM, fix, foldM
  , foldM_, forM, forM_, forever, guard, join, liftM, liftM2, liftM3, liftM4, liftM5, mapAndUnzipM
  , mapM, mapM_, mfilter, msum, replicateM, replicateM_, sequence, sequence_, unless, void, when
  , zipWithM, zipWithM_, (<$!>), (<=<), (=<<), (>=>)
  ) where

import Control.Monad
import Control.Monad.Fix
