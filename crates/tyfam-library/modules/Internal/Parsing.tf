-- Types that `Text.Read` mentions and does not export.
module Internal.Parsing where

import Control.Applicative
import Control.Monad
import Data.Kind

data ReadP (a :: Type)
type role ReadP representational
data Number

-- Instances

instance Functor ReadP
instance Applicative ReadP
instance Monad ReadP
instance MonadFail ReadP
instance Alternative ReadP
instance MonadPlus ReadP

instance Eq Number
instance Show Number
