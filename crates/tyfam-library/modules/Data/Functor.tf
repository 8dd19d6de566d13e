-- More ways to map over a functor.
module Data.Functor (module Data.Functor, Functor(..), (<$>)) where

infixl 4 $>
infixl 1 <&>

(<&>) :: Functor f => f a -> (a -> b) -> f b
($>) :: Functor f => f a -> b -> f b
void :: Functor f => f a -> f ()
