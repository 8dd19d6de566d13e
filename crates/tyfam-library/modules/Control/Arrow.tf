-- Computations with an input and an output, of which functions are the simplest.
module Control.Arrow (module Control.Arrow, (<<<), (>>>)) where

import Control.Category
import Control.Monad.Fix
import Data.Kind

infixr 5 <+>
infixr 3 &&&, ***
infixr 2 +++, |||
infixr 1 <<^, >>^, ^<<, ^>>

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')
class Arrow a => ArrowZero a where
  zeroArrow :: a b c
class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c
class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d
class Arrow a => ArrowApply a where
  app :: a (a b c, b) c
class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)

-- Composing with a plain function, which stands on the side of the `^`

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
(^<<) :: Arrow a => (c -> d) -> a b c -> a b d

-- From monads to arrows, and back

newtype Kleisli m a (b :: Type) = Kleisli { runKleisli :: a -> m b }
newtype ArrowMonad a (b :: Type) = ArrowMonad (a () b)

-- Instances

instance Arrow (->)
instance ArrowChoice (->)
instance ArrowApply (->)
instance ArrowLoop (->)

instance Functor m => Functor (Kleisli m a)
instance Applicative m => Applicative (Kleisli m a)
instance Monad m => Monad (Kleisli m a)
instance Monad m => Category (Kleisli m)
instance Monad m => Arrow (Kleisli m)
instance Monad m => ArrowChoice (Kleisli m)
instance Monad m => ArrowApply (Kleisli m)
instance MonadFix m => ArrowLoop (Kleisli m)

instance Arrow a => Functor (ArrowMonad a)
instance Arrow a => Applicative (ArrowMonad a)
instance ArrowApply a => Monad (ArrowMonad a)
