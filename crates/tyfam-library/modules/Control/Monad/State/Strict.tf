-- Monads that have a state, with the strict `StateT`.
module Control.Monad.State.Strict
  ( module Control.Monad.State.Class, module Control.Monad.Trans, module Internal.Monads, State
  , StateT(..), evalState, evalStateT, execState, execStateT, mapState, mapStateT, runState
  , withState, withStateT
  ) where

import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Strict hiding (get, gets, modify, modify', put, state)
import Internal.Monads
