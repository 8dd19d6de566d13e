-- The two ways to run an action of an inner monad.
module Control.Monad.Trans (MonadIO(..), MonadTrans(..)) where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
