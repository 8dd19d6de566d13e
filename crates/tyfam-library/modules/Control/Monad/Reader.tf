-- Monads that have an environment.
module Control.Monad.Reader
  ( module Control.Monad.Reader.Class, module Control.Monad.Trans, module Internal.Monads, Reader
  , ReaderT(..), mapReader, mapReaderT, runReader, withReader, withReaderT
  ) where

import Control.Monad.Reader.Class
import Control.Monad.Trans
import Control.Monad.Trans.Reader hiding (ask, asks, local, reader)
import Internal.Monads
