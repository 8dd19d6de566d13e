-- What the monad transformers mention and no module exports.
module Internal.Transformers where

import Data.Kind

-- The types of the operations that a transformer lifts

type CallCC m a (b :: Type) = ((a -> m b) -> m a) -> m a
type Catch e m a = m a -> (e -> m a) -> m a
type Listen w m a = m a -> m (a, w)
type Pass w m a = m (a, w -> w) -> m a

-- The elements of a list that is an `Error`

class ErrorList (a :: Type)
instance ErrorList Char
