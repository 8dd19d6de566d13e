-- Vectors: lists whose length is part of their type.

import Data.Kind (Type)

data Nat = Z | S Nat

data Vec :: Nat -> Type -> Type where
  Nil :: Vec 'Z a
  (:>) :: a -> Vec n a -> Vec ('S n) a

infixr 5 :>

deriving instance Show a => Show (Vec n a)

instance Functor (Vec n) where
  fmap _ Nil = Nil
  fmap f (x :> xs) = f x :> fmap f xs

instance Foldable (Vec n) where
  foldr _ z Nil = z
  foldr f z (x :> xs) = f x (foldr f z xs)

-- These matches are complete. `Nil` would need `'S n ~ 'Z`.
first :: Vec ('S n) a -> a
first (x :> _) = x

-- Equal lengths rule out the mixed cases.
pairWith :: (a -> b -> c) -> Vec n a -> Vec n b -> Vec n c
pairWith _ Nil Nil = Nil
pairWith f (x :> xs) (y :> ys) = f x y :> pairWith f xs ys

type family (m :: Nat) + (n :: Nat) :: Nat where
  'Z + n = n
  'S m + n = 'S (m + n)

-- `append` recurses as `+` does, so each clause needs one reduction. In the
-- second, the given `m ~ 'S k` turns `m + n` into `'S (k + n)`.
append :: Vec m a -> Vec n a -> Vec (m + n) a
append Nil ys = ys
append (x :> xs) ys = x :> append xs ys

-- `Fin n` has exactly `n` values, so indexing cannot fail.
data Fin :: Nat -> Type where
  FZ :: Fin ('S n)
  FS :: Fin n -> Fin ('S n)

index :: Fin n -> Vec n a -> a
index FZ (x :> _) = x
index (FS i) (_ :> xs) = index i xs

-- Types are erased. A singleton is a value that mirrors one at run time.
data SNat :: Nat -> Type where
  SZ :: SNat 'Z
  SS :: SNat n -> SNat ('S n)

copies :: SNat n -> a -> Vec n a
copies SZ _ = Nil
copies (SS n) x = x :> copies n x

transpose :: SNat cols -> Vec rows (Vec cols a) -> Vec cols (Vec rows a)
transpose cols Nil = copies cols Nil
transpose cols (r :> rs) = pairWith (:>) r (transpose cols rs)

-- A list's length is known only at run time, so it is hidden.
data SomeVec a = forall n. SomeVec (Vec n a)

fromList :: [a] -> SomeVec a
fromList [] = SomeVec Nil
fromList (x : xs) = case fromList xs of SomeVec v -> SomeVec (x :> v)

two = 'a' :> 'b' :> Nil                           -- expect: type Vec ('S ('S 'Z)) Char
three = append two ('c' :> Nil)                   -- expect: type Vec ('S ('S ('S 'Z))) Char
column = transpose (SS (SS SZ)) (two :> Nil)      -- expect: type Vec ('S ('S 'Z)) (Vec ('S 'Z) Char)
dot u v = sum (pairWith (*) u v)                  -- expect: type Num a => Vec b a -> Vec b a -> a
