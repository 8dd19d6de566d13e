-- Monads that have output, with the lazy `WriterT`.
module Control.Monad.Writer.Lazy
  ( module Control.Monad.Writer.Class, module Control.Monad.Trans, module Internal.Monads
  , module Data.Monoid, Writer, WriterT(..), execWriter, execWriterT, mapWriter, mapWriterT
  , runWriter
  ) where

import Control.Monad.Trans
import Control.Monad.Trans.Writer.Lazy hiding (censor, listen, listens, pass, tell, writer)
import Control.Monad.Writer.Class
import Data.Monoid
import Internal.Monads
