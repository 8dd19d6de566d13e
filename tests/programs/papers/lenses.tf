-- Lenses as functions that are polymorphic in a functor.

type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t
type Lens' s a = Lens s s a a

newtype I a = I { unI :: a }

newtype K a b = K { unK :: a }
instance Functor I where fmap f = I . f . unI
instance Functor (K a) where fmap _ = K . unK

_1 :: Lens (a, c) (b, c) a b
_1 f (a, c) = (, c) <$> f a

lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens g s f x = s x <$> f (g x)

view :: Lens' s a -> s -> a
view l = unK . l K

over :: Lens s t a b -> (a -> b) -> s -> t
over l f = unI . l (I . f)

(^.) :: s -> Lens' s a -> a
s ^. l = view l s
x = ((1, 2), 3) ^. (_1 . _1)
y = map (^. _1) [(1, 2)]
z = (((1, 2) ^.) _1)
