-- The instances of `Generic1`. Each `Rep1` has the module and package names of GHC's.
module Internal.Generic1 where

import Control.Applicative
import Control.Arrow
import Data.Complex
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty)
import Data.Ord
import Data.Proxy
import Data.Sequence (Seq, ViewL, ViewR)
import GHC.Exts (Ptr)
import GHC.Generics
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import qualified Data.Monoid as Monoid
import qualified Data.Semigroup as Semigroup

instance Generic1 ((,) a) where
  type Rep1 ((,) a) =
    D1 ('MetaData "(,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,)" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 ((,,) a b) where
  type Rep1 ((,,) a b) =
    D1 ('MetaData "(,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,)" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)
             :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                  Par1)))

instance Generic1 ((,,,) a b c) where
  type Rep1 ((,,,) a b c) =
    D1 ('MetaData "(,,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,,)" 'PrefixI 'False)
       ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
         :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b))
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 c)
             :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                  Par1)))

instance Generic1 ((,,,,) a b c d) where
  type Rep1 ((,,,,) a b c d) =
    D1 ('MetaData "(,,,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,,,)" 'PrefixI 'False)
       ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
         :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b))
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 c)
             :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 d)
                  :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                       Par1))))

instance Generic1 ((,,,,,) a b c d e) where
  type Rep1 ((,,,,,) a b c d e) =
    D1 ('MetaData "(,,,,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,,,,)" 'PrefixI 'False)
       ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
         :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)
              :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 c)))
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 d)
             :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 e)
                  :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                       Par1))))

instance Generic1 ((,,,,,,) a b c d e f) where
  type Rep1 ((,,,,,,) a b c d e f) =
    D1 ('MetaData "(,,,,,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,,,,,)" 'PrefixI 'False)
       ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
         :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)
              :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 c)))
        :*: ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 d)
              :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 e))
             :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 f)
                  :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                       Par1))))

instance Generic1 [] where
  type Rep1 [] =
    D1 ('MetaData "[]" "GHC.Types" "ghc-prim" 'False)
     (C1 ('MetaCons "[]" 'PrefixI 'False) U1
      :+: C1 ('MetaCons ":" ('InfixI 'LeftAssociative 9) 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                 (Rec1 [])))

instance Generic1 Complex where
  type Rep1 Complex =
    D1 ('MetaData "Complex" "Data.Complex" "base" 'False)
     (C1 ('MetaCons ":+" ('InfixI 'NotAssociative 6) 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'SourceStrict 'DecidedStrict) Par1
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'SourceStrict 'DecidedStrict) Par1))

instance Functor f => Generic1 (Compose f g) where
  type Rep1 (Compose f g) =
    D1 ('MetaData "Compose" "Data.Functor.Compose" "base" 'True)
     (C1 ('MetaCons "Compose" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getCompose") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (f :.: Rec1 g)))

instance Generic1 (Const a) where
  type Rep1 (Const a) =
    D1 ('MetaData "Const" "Data.Functor.Const" "base" 'True)
     (C1 ('MetaCons "Const" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getConst") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic1 Down where
  type Rep1 Down =
    D1 ('MetaData "Down" "Data.Ord" "base" 'True)
     (C1 ('MetaCons "Down" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getDown") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 (Either a) where
  type Rep1 (Either a) =
    D1 ('MetaData "Either" "Data.Either" "base" 'False)
     (C1 ('MetaCons "Left" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a))
      :+: C1 ('MetaCons "Right" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 (f :*: g) where
  type Rep1 (f :*: g) =
    D1 ('MetaData ":*:" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons ":*:" ('InfixI 'RightAssociative 6) 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 f)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 g)))

instance Generic1 (f :+: g) where
  type Rep1 (f :+: g) =
    D1 ('MetaData ":+:" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "L1" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 f))
      :+: C1 ('MetaCons "R1" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 g)))

instance Functor f => Generic1 (f :.: g) where
  type Rep1 (f :.: g) =
    D1 ('MetaData ":.:" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "Comp1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unComp1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (f :.: Rec1 g)))

instance Generic1 (Functor.Product f g) where
  type Rep1 (Functor.Product f g) =
    D1 ('MetaData "Product" "Data.Functor.Product" "base" 'False)
     (C1 ('MetaCons "Pair" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 f)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 g)))

instance Generic1 (Functor.Sum f g) where
  type Rep1 (Functor.Sum f g) =
    D1 ('MetaData "Sum" "Data.Functor.Sum" "base" 'False)
     (C1 ('MetaCons "InL" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 f))
      :+: C1 ('MetaCons "InR" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 g)))

instance Generic1 Identity where
  type Rep1 Identity =
    D1 ('MetaData "Identity" "Data.Functor.Identity" "base" 'True)
     (C1 ('MetaCons "Identity" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "runIdentity") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 (K1 i c) where
  type Rep1 (K1 i c) =
    D1 ('MetaData "K1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "K1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unK1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 c)))

instance Generic1 (Kleisli m a) where
  type Rep1 (Kleisli m a) =
    D1 ('MetaData "Kleisli" "Control.Arrow" "base" 'True)
     (C1 ('MetaCons "Kleisli" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "runKleisli") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         ((->) a :.: Rec1 m)))

instance Generic1 (M1 i c f) where
  type Rep1 (M1 i c f) =
    D1 ('MetaData "M1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "M1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unM1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 f)))

instance Generic1 Maybe where
  type Rep1 Maybe =
    D1 ('MetaData "Maybe" "GHC.Maybe" "base" 'False)
     (C1 ('MetaCons "Nothing" 'PrefixI 'False) U1
      :+: C1 ('MetaCons "Just" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 (Monoid.Alt f) where
  type Rep1 (Monoid.Alt f) =
    D1 ('MetaData "Alt" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Alt" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getAlt") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 f)))

instance Generic1 (Monoid.Ap f) where
  type Rep1 (Monoid.Ap f) =
    D1 ('MetaData "Ap" "Data.Monoid" "base" 'True)
     (C1 ('MetaCons "Ap" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getAp") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 f)))

instance Generic1 Monoid.Dual where
  type Rep1 Monoid.Dual =
    D1 ('MetaData "Dual" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Dual" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getDual") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 Monoid.First where
  type Rep1 Monoid.First =
    D1 ('MetaData "First" "Data.Monoid" "base" 'True)
     (C1 ('MetaCons "First" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getFirst") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 Maybe)))

instance Generic1 Monoid.Last where
  type Rep1 Monoid.Last =
    D1 ('MetaData "Last" "Data.Monoid" "base" 'True)
     (C1 ('MetaCons "Last" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getLast") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 Maybe)))

instance Generic1 Monoid.Product where
  type Rep1 Monoid.Product =
    D1 ('MetaData "Product" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Product" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getProduct") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 Monoid.Sum where
  type Rep1 Monoid.Sum =
    D1 ('MetaData "Sum" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Sum" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getSum") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 NonEmpty where
  type Rep1 NonEmpty =
    D1 ('MetaData "NonEmpty" "GHC.Base" "base" 'False)
     (C1 ('MetaCons ":|" ('InfixI 'LeftAssociative 9) 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec1 [])))

instance Generic1 Par1 where
  type Rep1 Par1 =
    D1 ('MetaData "Par1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "Par1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unPar1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 Proxy where
  type Rep1 Proxy =
    D1 ('MetaData "Proxy" "Data.Proxy" "base" 'False) (C1 ('MetaCons "Proxy" 'PrefixI 'False) U1)

instance Generic1 (Rec1 f) where
  type Rep1 (Rec1 f) =
    D1 ('MetaData "Rec1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "Rec1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unRec1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 f)))

instance Generic1 (Semigroup.Arg a) where
  type Rep1 (Semigroup.Arg a) =
    D1 ('MetaData "Arg" "Data.Semigroup" "base" 'False)
     (C1 ('MetaCons "Arg" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 Semigroup.First where
  type Rep1 Semigroup.First =
    D1 ('MetaData "First" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "First" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getFirst") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 Semigroup.Last where
  type Rep1 Semigroup.Last =
    D1 ('MetaData "Last" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Last" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getLast") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 Semigroup.Max where
  type Rep1 Semigroup.Max =
    D1 ('MetaData "Max" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Max" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getMax") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 Semigroup.Min where
  type Rep1 Semigroup.Min =
    D1 ('MetaData "Min" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Min" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getMin") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 Semigroup.Option where
  type Rep1 Semigroup.Option =
    D1 ('MetaData "Option" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Option" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getOption") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 Maybe)))

instance Generic1 Semigroup.WrappedMonoid where
  type Rep1 Semigroup.WrappedMonoid =
    D1 ('MetaData "WrappedMonoid" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "WrapMonoid" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unwrapMonoid") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         Par1))

instance Generic1 U1 where
  type Rep1 U1 =
    D1 ('MetaData "U1" "GHC.Generics" "base" 'False) (C1 ('MetaCons "U1" 'PrefixI 'False) U1)

instance Generic1 (URec (Ptr ())) where
  type Rep1 (URec (Ptr ())) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UAddr" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uAddr#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UAddr))

instance Generic1 (URec Char) where
  type Rep1 (URec Char) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UChar" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uChar#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UChar))

instance Generic1 (URec Double) where
  type Rep1 (URec Double) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UDouble" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uDouble#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UDouble))

instance Generic1 (URec Float) where
  type Rep1 (URec Float) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UFloat" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uFloat#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UFloat))

instance Generic1 (URec Int) where
  type Rep1 (URec Int) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UInt" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uInt#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) UInt))

instance Generic1 (URec Word) where
  type Rep1 (URec Word) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UWord" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uWord#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UWord))

instance Generic1 V1 where
  type Rep1 V1 =
    D1 ('MetaData "V1" "GHC.Generics" "base" 'False) V1

instance Generic1 ViewL where
  type Rep1 ViewL =
    D1 ('MetaData "ViewL" "Data.Sequence.Internal" "containers-0.6.4.1" 'False)
     (C1 ('MetaCons "EmptyL" 'PrefixI 'False) U1
      :+: C1 ('MetaCons ":<" ('InfixI 'RightAssociative 5) 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                 (Rec1 Seq)))

instance Generic1 ViewR where
  type Rep1 ViewR =
    D1 ('MetaData "ViewR" "Data.Sequence.Internal" "containers-0.6.4.1" 'False)
     (C1 ('MetaCons "EmptyR" 'PrefixI 'False) U1
      :+: C1 ('MetaCons ":>" ('InfixI 'LeftAssociative 5) 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec1 Seq)
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) Par1))

instance Generic1 (WrappedArrow a b) where
  type Rep1 (WrappedArrow a b) =
    D1 ('MetaData "WrappedArrow" "Control.Applicative" "base" 'True)
     (C1 ('MetaCons "WrapArrow" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unwrapArrow") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 (a b))))

instance Generic1 (WrappedMonad m) where
  type Rep1 (WrappedMonad m) =
    D1 ('MetaData "WrappedMonad" "Control.Applicative" "base" 'True)
     (C1 ('MetaCons "WrapMonad" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unwrapMonad") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 m)))

instance Generic1 ZipList where
  type Rep1 ZipList =
    D1 ('MetaData "ZipList" "Control.Applicative" "base" 'True)
     (C1 ('MetaCons "ZipList" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getZipList") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec1 [])))
