-- The monad and the transformer that add nothing.
module Control.Monad.Identity
  ( module Control.Monad.Trans.Identity, module Data.Functor.Identity, module Internal.Monads
  ) where

import Control.Monad.Trans.Identity
import Data.Functor.Identity
import Internal.Monads
