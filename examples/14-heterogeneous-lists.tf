-- Heterogeneous lists: a list of values indexed by the list of their types.

import Data.Kind (Type)

data HList :: [Type] -> Type where
  HNil :: HList '[]
  (:&) :: t -> HList ts -> HList (t ': ts)

infixr 5 :&, ++

person = "Ada" :& True :& 'x' :& HNil             -- expect: type HList '[String, Bool, Char]

hhead :: HList (t ': ts) -> t
hhead (x :& _) = x

-- The kind variable makes this family work on promoted lists of anything.
type family (xs :: [k]) ++ (ys :: [k]) :: [k] where
  '[] ++ ys = ys
  (x ': xs) ++ ys = x ': (xs ++ ys)

happend :: HList xs -> HList ys -> HList (xs ++ ys)
happend HNil ys = ys
happend (x :& xs) ys = x :& happend xs ys

longer = happend (LT :& HNil) person              -- expect: type HList '[Ordering, String, Bool, Char]

-- A position in the list is a proof that the type occurs there.
data Member :: Type -> [Type] -> Type where
  This :: Member t (t ': ts)
  Next :: Member t ts -> Member t (u ': ts)

get :: Member t ts -> HList ts -> t
get This (x :& _) = x
get (Next m) (_ :& xs) = get m xs

set :: Member t ts -> t -> HList ts -> HList ts
set This y (_ :& xs) = y :& xs
set (Next m) y (x :& xs) = x :& set m y xs

second = get (Next This) person                   -- expect: type Bool

-- A family has to be fully applied, so `f` is a constructor such as `Maybe`.
type family Map (f :: Type -> Type) (ts :: [Type]) :: [Type] where
  Map f '[] = '[]
  Map f (t ': ts) = f t ': Map f ts

hmap :: (forall x. x -> f x) -> HList ts -> HList (Map f ts)
hmap _ HNil = HNil
hmap wrap (x :& xs) = wrap x :& hmap wrap xs

optional = hmap Just person                       -- expect: type HList '[Maybe String, Maybe Bool, Maybe Char]

-- Instances recurse over the index, one element at a time.
instance Show (HList '[]) where
  show HNil = "HNil"

instance (Show t, Show (HList ts)) => Show (HList (t ': ts)) where
  show (x :& xs) = showsPrec 6 x " :& " ++ show xs

shown = show optional                             -- expect: type String
