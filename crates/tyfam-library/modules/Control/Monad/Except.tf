-- Monads that can fail with a reason.
module Control.Monad.Except
  ( module Control.Monad.Trans, module Internal.Monads, Except, ExceptT(..), MonadError(..)
  , liftEither, mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT
  ) where

import Control.Monad.Error.Class
import Control.Monad.Trans
import Control.Monad.Trans.Except
import Internal.Monads
