-- Monads that have a state, with the lazy `StateT`.
module Control.Monad.State.Lazy
  ( module Control.Monad.State.Class, module Control.Monad.Trans, module Internal.Monads, State
  , StateT(..), evalState, evalStateT, execState, execStateT, mapState, mapStateT, runState
  , withState, withStateT
  ) where

import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy hiding (get, gets, modify, modify', put, state)
import Internal.Monads
