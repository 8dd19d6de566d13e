-- A data type as a sum of products, so that one function can serve every type.
module GHC.Generics where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Bifunctor
import Data.Functor.Contravariant
import Data.Ix
import Data.Kind
import GHC.Exts (Ptr)
import GHC.TypeLits
import Internal.Singletons

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

-- The instances for the library's types are in `Internal.Generic` and `Internal.Generic1`.

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

-- Sums and products

data V1 (p :: k)
data U1 (p :: k) = U1
data (:+:) (f :: k -> Type) (g :: k -> Type) (p :: k) = L1 (f p) | R1 (g p)
data (:*:) (f :: k -> Type) (g :: k -> Type) (p :: k) = f p :*: g p

-- Fields: a constant, the parameter, a functor of the parameter, and a functor of a field

newtype K1 (i :: Type) c (p :: k) = K1 { unK1 :: c }
newtype Par1 p = Par1 { unPar1 :: p }
newtype Rec1 (f :: k -> Type) (p :: k) = Rec1 { unRec1 :: f p }
newtype (:.:) (f :: k2 -> Type) (g :: k1 -> k2) (p :: k1) = Comp1 { unComp1 :: f (g p) }

data R
type Rec0 = K1 R

-- Unboxed fields

data family URec a (p :: k)
-- unsupported (unboxed types): URec(UAddr, UChar, UDouble, UFloat, UInt, UWord)

type UAddr = URec (Ptr ())
type UChar = URec Char
type UDouble = URec Double
type UFloat = URec Float
type UInt = URec Int
type UWord = URec Word

-- What the source says of a data type, a constructor or a field's selector

newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) (p :: k) = M1 { unM1 :: f p }

data D
data C
data S
type D1 = M1 D
type C1 = M1 C
type S1 = M1 S

data Meta
  = MetaData Symbol Symbol Symbol Bool
  | MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data FixityI = PrefixI | InfixI Associativity Nat
data Associativity = LeftAssociative | RightAssociative | NotAssociative
data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack

-- The same as values

class Datatype d where
  datatypeName, moduleName, packageName :: t d (f :: k -> Type) (a :: k) -> String
  isNewtype :: t d (f :: k -> Type) (a :: k) -> Bool

class Constructor c where
  conName :: t c (f :: k -> Type) (a :: k) -> String
  conFixity :: t c (f :: k -> Type) (a :: k) -> Fixity
  conIsRecord :: t c (f :: k -> Type) (a :: k) -> Bool

class Selector s where
  selName :: t s (f :: k -> Type) (a :: k) -> String
  selSourceUnpackedness :: t s (f :: k -> Type) (a :: k) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: k -> Type) (a :: k) -> SourceStrictness
  selDecidedStrictness :: t s (f :: k -> Type) (a :: k) -> DecidedStrictness

data Fixity = Prefix | Infix Associativity Int

prec :: Fixity -> Int

-- Instances

instance (KnownSymbol n, KnownSymbol m, KnownSymbol p, SingI nt) => Datatype ('MetaData n m p nt)
instance (KnownSymbol n, SingI f, SingI r) => Constructor ('MetaCons n f r)
instance (SingI mn, SingI su, SingI ss, SingI ds) => Selector ('MetaSel mn su ss ds)

instance KnownSymbol s => SingI s
instance SingI a => SingI ('Just a)
instance (SingI a, KnownNat n) => SingI ('InfixI a n)
instance SingI 'True
instance SingI 'False
instance SingI 'Nothing
instance SingI 'PrefixI
instance SingI 'LeftAssociative
instance SingI 'RightAssociative
instance SingI 'NotAssociative
instance SingI 'NoSourceUnpackedness
instance SingI 'SourceNoUnpack
instance SingI 'SourceUnpack
instance SingI 'NoSourceStrictness
instance SingI 'SourceLazy
instance SingI 'SourceStrict
instance SingI 'DecidedLazy
instance SingI 'DecidedStrict
instance SingI 'DecidedUnpack

instance Eq (V1 p)
instance Ord (V1 p)
instance Show (V1 p)
instance Read (V1 p)
instance Semigroup (V1 p)
instance Functor V1
instance Foldable V1
instance Traversable V1
instance Contravariant V1

instance Eq (U1 p)
instance Ord (U1 p)
instance Show (U1 p)
instance Read (U1 p)
instance Semigroup (U1 p)
instance Monoid (U1 p)
instance Functor U1
instance Foldable U1
instance Traversable U1
instance Contravariant U1
instance Applicative U1
instance Monad U1
instance Alternative U1
instance MonadPlus U1

instance Eq p => Eq (Par1 p)
instance Ord p => Ord (Par1 p)
instance Show p => Show (Par1 p)
instance Read p => Read (Par1 p)
instance Semigroup p => Semigroup (Par1 p)
instance Monoid p => Monoid (Par1 p)
instance Functor Par1
instance Foldable Par1
instance Traversable Par1
instance Applicative Par1
instance Monad Par1
instance MonadFix Par1

instance Eq (f p) => Eq (Rec1 f p)
instance Ord (f p) => Ord (Rec1 f p)
instance Show (f p) => Show (Rec1 f p)
instance Read (f p) => Read (Rec1 f p)
instance Semigroup (f p) => Semigroup (Rec1 f p)
instance Monoid (f p) => Monoid (Rec1 f p)
instance Functor f => Functor (Rec1 f)
instance Foldable f => Foldable (Rec1 f)
instance Traversable f => Traversable (Rec1 f)
instance Contravariant f => Contravariant (Rec1 f)
instance Applicative f => Applicative (Rec1 f)
instance Monad f => Monad (Rec1 f)
instance MonadFix f => MonadFix (Rec1 f)
instance Alternative f => Alternative (Rec1 f)
instance MonadPlus f => MonadPlus (Rec1 f)

instance Eq c => Eq (K1 i c p)
instance Ord c => Ord (K1 i c p)
instance Show c => Show (K1 i c p)
instance Read c => Read (K1 i c p)
instance Semigroup c => Semigroup (K1 i c p)
instance Monoid c => Monoid (K1 i c p)
instance Functor (K1 i c)
instance Foldable (K1 i c)
instance Traversable (K1 i c)
instance Contravariant (K1 i c)
instance Monoid c => Applicative (K1 i c)
instance Bifunctor (K1 i)

instance Eq (f p) => Eq (M1 i c f p)
instance Ord (f p) => Ord (M1 i c f p)
instance Show (f p) => Show (M1 i c f p)
instance Read (f p) => Read (M1 i c f p)
instance Semigroup (f p) => Semigroup (M1 i c f p)
instance Monoid (f p) => Monoid (M1 i c f p)
instance Functor f => Functor (M1 i c f)
instance Foldable f => Foldable (M1 i c f)
instance Traversable f => Traversable (M1 i c f)
instance Contravariant f => Contravariant (M1 i c f)
instance Applicative f => Applicative (M1 i c f)
instance Monad f => Monad (M1 i c f)
instance MonadFix f => MonadFix (M1 i c f)
instance Alternative f => Alternative (M1 i c f)
instance MonadPlus f => MonadPlus (M1 i c f)

instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
instance (Read (f p), Read (g p)) => Read ((f :+: g) p)
instance (Functor f, Functor g) => Functor (f :+: g)
instance (Foldable f, Foldable g) => Foldable (f :+: g)
instance (Traversable f, Traversable g) => Traversable (f :+: g)
instance (Contravariant f, Contravariant g) => Contravariant (f :+: g)

instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
instance (Read (f p), Read (g p)) => Read ((f :*: g) p)
instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p)
instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p)
instance (Functor f, Functor g) => Functor (f :*: g)
instance (Foldable f, Foldable g) => Foldable (f :*: g)
instance (Traversable f, Traversable g) => Traversable (f :*: g)
instance (Contravariant f, Contravariant g) => Contravariant (f :*: g)
instance (Applicative f, Applicative g) => Applicative (f :*: g)
instance (Monad f, Monad g) => Monad (f :*: g)
instance (MonadFix f, MonadFix g) => MonadFix (f :*: g)
instance (Alternative f, Alternative g) => Alternative (f :*: g)
instance (MonadPlus f, MonadPlus g) => MonadPlus (f :*: g)

instance Eq (f (g p)) => Eq ((f :.: g) p)
instance Ord (f (g p)) => Ord ((f :.: g) p)
instance Show (f (g p)) => Show ((f :.: g) p)
instance Read (f (g p)) => Read ((f :.: g) p)
instance Semigroup (f (g p)) => Semigroup ((f :.: g) p)
instance Monoid (f (g p)) => Monoid ((f :.: g) p)
instance (Functor f, Functor g) => Functor (f :.: g)
instance (Foldable f, Foldable g) => Foldable (f :.: g)
instance (Traversable f, Traversable g) => Traversable (f :.: g)
instance (Applicative f, Applicative g) => Applicative (f :.: g)
instance (Functor f, Contravariant g) => Contravariant (f :.: g)
instance (Alternative f, Applicative g) => Alternative (f :.: g)

instance Eq (URec (Ptr ()) p)
instance Ord (URec (Ptr ()) p)
instance Functor (URec (Ptr ()))
instance Foldable (URec (Ptr ()))
instance Traversable (URec (Ptr ()))

instance Eq (URec Char p)
instance Ord (URec Char p)
instance Show (URec Char p)
instance Functor (URec Char)
instance Foldable (URec Char)
instance Traversable (URec Char)

instance Eq (URec Double p)
instance Ord (URec Double p)
instance Show (URec Double p)
instance Functor (URec Double)
instance Foldable (URec Double)
instance Traversable (URec Double)

instance Eq (URec Float p)
instance Ord (URec Float p)
instance Show (URec Float p)
instance Functor (URec Float)
instance Foldable (URec Float)
instance Traversable (URec Float)

instance Eq (URec Int p)
instance Ord (URec Int p)
instance Show (URec Int p)
instance Functor (URec Int)
instance Foldable (URec Int)
instance Traversable (URec Int)

instance Eq (URec Word p)
instance Ord (URec Word p)
instance Show (URec Word p)
instance Functor (URec Word)
instance Foldable (URec Word)
instance Traversable (URec Word)

instance Eq Fixity
instance Ord Fixity
instance Show Fixity
instance Read Fixity

instance Eq Associativity
instance Ord Associativity
instance Show Associativity
instance Read Associativity
instance Enum Associativity
instance Bounded Associativity
instance Ix Associativity

instance Eq SourceUnpackedness
instance Ord SourceUnpackedness
instance Show SourceUnpackedness
instance Read SourceUnpackedness
instance Enum SourceUnpackedness
instance Bounded SourceUnpackedness
instance Ix SourceUnpackedness

instance Eq SourceStrictness
instance Ord SourceStrictness
instance Show SourceStrictness
instance Read SourceStrictness
instance Enum SourceStrictness
instance Bounded SourceStrictness
instance Ix SourceStrictness

instance Eq DecidedStrictness
instance Ord DecidedStrictness
instance Show DecidedStrictness
instance Read DecidedStrictness
instance Enum DecidedStrictness
instance Bounded DecidedStrictness
instance Ix DecidedStrictness
