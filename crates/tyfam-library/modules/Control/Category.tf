-- Things that compose as functions do.
module Control.Category where

import Data.Functor.Contravariant

infixr 9 .
infixr 1 <<<, >>>

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
(>>>) :: Category cat => cat a b -> cat b c -> cat a c

-- Instances

instance Category (->)
instance Category Op
