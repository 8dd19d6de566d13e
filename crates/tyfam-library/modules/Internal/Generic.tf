-- The instances of `Generic`. Each `Rep` has the module and package names of GHC's.
module Internal.Generic where

import Control.Applicative
import Control.Arrow
import Data.Char
import Data.Complex
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty)
import Data.Ord
import Data.Proxy
import Data.Sequence (Seq, ViewL, ViewR)
import Data.Void
import Data.Word
import GHC.Exts (Ptr)
import GHC.Generics
import Internal.Reflection (Fingerprint)
import System.Exit
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import qualified Data.Monoid as Monoid
import qualified Data.Semigroup as Semigroup

instance Generic () where
  type Rep () =
    D1 ('MetaData "()" "GHC.Tuple" "ghc-prim" 'False) (C1 ('MetaCons "()" 'PrefixI 'False) U1)

instance Generic [a] where
  type Rep [a] =
    D1 ('MetaData "[]" "GHC.Types" "ghc-prim" 'False)
     (C1 ('MetaCons "[]" 'PrefixI 'False) U1
      :+: C1 ('MetaCons ":" ('InfixI 'LeftAssociative 9) 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                 (Rec0 [a])))

instance Generic (a, b) where
  type Rep (a, b) =
    D1 ('MetaData "(,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,)" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)))

instance Generic (a, b, c) where
  type Rep (a, b, c) =
    D1 ('MetaData "(,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,)" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)
             :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                  (Rec0 c))))

instance Generic (a, b, c, d) where
  type Rep (a, b, c, d) =
    D1 ('MetaData "(,,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,,)" 'PrefixI 'False)
       ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
         :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b))
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 c)
             :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                  (Rec0 d))))

instance Generic (a, b, c, d, e) where
  type Rep (a, b, c, d, e) =
    D1 ('MetaData "(,,,,)" "GHC.Tuple" "ghc-prim" 'False)
     (C1 ('MetaCons "(,,,,)" 'PrefixI 'False)
       ((S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
         :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b))
        :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 c)
             :*: (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                   (Rec0 d)
                  :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                       (Rec0 e)))))

instance Generic (a, b, c, d, e, f) where
  type Rep (a, b, c, d, e, f) =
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
                       (Rec0 f)))))

instance Generic (a, b, c, d, e, f, g) where
  type Rep (a, b, c, d, e, f, g) =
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
                       (Rec0 g)))))

instance Generic Associativity where
  type Rep Associativity =
    D1 ('MetaData "Associativity" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "LeftAssociative" 'PrefixI 'False) U1
      :+: (C1 ('MetaCons "RightAssociative" 'PrefixI 'False) U1
           :+: C1 ('MetaCons "NotAssociative" 'PrefixI 'False) U1))

instance Generic Bool where
  type Rep Bool =
    D1 ('MetaData "Bool" "GHC.Types" "ghc-prim" 'False)
     (C1 ('MetaCons "False" 'PrefixI 'False) U1 :+: C1 ('MetaCons "True" 'PrefixI 'False) U1)

instance Generic (Complex a) where
  type Rep (Complex a) =
    D1 ('MetaData "Complex" "Data.Complex" "base" 'False)
     (C1 ('MetaCons ":+" ('InfixI 'NotAssociative 6) 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'SourceStrict 'DecidedStrict) (Rec0 a)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'SourceStrict 'DecidedStrict) (Rec0 a)))

instance Generic (Compose f g a) where
  type Rep (Compose f g a) =
    D1 ('MetaData "Compose" "Data.Functor.Compose" "base" 'True)
     (C1 ('MetaCons "Compose" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getCompose") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (f (g a)))))

instance Generic (Const a b) where
  type Rep (Const a b) =
    D1 ('MetaData "Const" "Data.Functor.Const" "base" 'True)
     (C1 ('MetaCons "Const" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getConst") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic DecidedStrictness where
  type Rep DecidedStrictness =
    D1 ('MetaData "DecidedStrictness" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "DecidedLazy" 'PrefixI 'False) U1
      :+: (C1 ('MetaCons "DecidedStrict" 'PrefixI 'False) U1
           :+: C1 ('MetaCons "DecidedUnpack" 'PrefixI 'False) U1))

instance Generic (Down a) where
  type Rep (Down a) =
    D1 ('MetaData "Down" "Data.Ord" "base" 'True)
     (C1 ('MetaCons "Down" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getDown") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Either a b) where
  type Rep (Either a b) =
    D1 ('MetaData "Either" "Data.Either" "base" 'False)
     (C1 ('MetaCons "Left" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a))
      :+: C1 ('MetaCons "Right" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)))

instance Generic ExitCode where
  type Rep ExitCode =
    D1 ('MetaData "ExitCode" "GHC.IO.Exception" "base" 'False)
     (C1 ('MetaCons "ExitSuccess" 'PrefixI 'False) U1
      :+: C1 ('MetaCons "ExitFailure" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 Int)))

instance Generic ((f :*: g) p) where
  type Rep ((f :*: g) p) =
    D1 ('MetaData ":*:" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons ":*:" ('InfixI 'RightAssociative 6) 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 (f p))
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 (g p))))

instance Generic ((f :+: g) p) where
  type Rep ((f :+: g) p) =
    D1 ('MetaData ":+:" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "L1" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 (f p)))
      :+: C1 ('MetaCons "R1" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 (g p))))

instance Generic ((f :.: g) p) where
  type Rep ((f :.: g) p) =
    D1 ('MetaData ":.:" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "Comp1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unComp1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (f (g p)))))

instance Generic Fingerprint where
  type Rep Fingerprint =
    D1 ('MetaData "Fingerprint" "GHC.Fingerprint.Type" "base" 'False)
     (C1 ('MetaCons "Fingerprint" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'SourceUnpack 'SourceStrict 'DecidedUnpack) (Rec0 Word64)
        :*: S1 ('MetaSel 'Nothing 'SourceUnpack 'SourceStrict 'DecidedUnpack) (Rec0 Word64)))

instance Generic Fixity where
  type Rep Fixity =
    D1 ('MetaData "Fixity" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "Prefix" 'PrefixI 'False) U1
      :+: C1 ('MetaCons "Infix" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 Associativity)
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                 (Rec0 Int)))

instance Generic (Functor.Product f g a) where
  type Rep (Functor.Product f g a) =
    D1 ('MetaData "Product" "Data.Functor.Product" "base" 'False)
     (C1 ('MetaCons "Pair" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 (f a))
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 (g a))))

instance Generic (Functor.Sum f g a) where
  type Rep (Functor.Sum f g a) =
    D1 ('MetaData "Sum" "Data.Functor.Sum" "base" 'False)
     (C1 ('MetaCons "InL" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 (f a)))
      :+: C1 ('MetaCons "InR" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 (g a))))

instance Generic GeneralCategory where
  type Rep GeneralCategory =
    D1 ('MetaData "GeneralCategory" "GHC.Unicode" "base" 'False)
     ((((C1 ('MetaCons "UppercaseLetter" 'PrefixI 'False) U1
         :+: (C1 ('MetaCons "LowercaseLetter" 'PrefixI 'False) U1
              :+: C1 ('MetaCons "TitlecaseLetter" 'PrefixI 'False) U1))
        :+: ((C1 ('MetaCons "ModifierLetter" 'PrefixI 'False) U1
              :+: C1 ('MetaCons "OtherLetter" 'PrefixI 'False) U1)
             :+: (C1 ('MetaCons "NonSpacingMark" 'PrefixI 'False) U1
                  :+: C1 ('MetaCons "SpacingCombiningMark" 'PrefixI 'False) U1)))
       :+: (((C1 ('MetaCons "EnclosingMark" 'PrefixI 'False) U1
              :+: C1 ('MetaCons "DecimalNumber" 'PrefixI 'False) U1)
             :+: (C1 ('MetaCons "LetterNumber" 'PrefixI 'False) U1
                  :+: C1 ('MetaCons "OtherNumber" 'PrefixI 'False) U1))
            :+: ((C1 ('MetaCons "ConnectorPunctuation" 'PrefixI 'False) U1
                  :+: C1 ('MetaCons "DashPunctuation" 'PrefixI 'False) U1)
                 :+: (C1 ('MetaCons "OpenPunctuation" 'PrefixI 'False) U1
                      :+: C1 ('MetaCons "ClosePunctuation" 'PrefixI 'False) U1))))
      :+: (((C1 ('MetaCons "InitialQuote" 'PrefixI 'False) U1
             :+: (C1 ('MetaCons "FinalQuote" 'PrefixI 'False) U1
                  :+: C1 ('MetaCons "OtherPunctuation" 'PrefixI 'False) U1))
            :+: ((C1 ('MetaCons "MathSymbol" 'PrefixI 'False) U1
                  :+: C1 ('MetaCons "CurrencySymbol" 'PrefixI 'False) U1)
                 :+: (C1 ('MetaCons "ModifierSymbol" 'PrefixI 'False) U1
                      :+: C1 ('MetaCons "OtherSymbol" 'PrefixI 'False) U1)))
           :+: (((C1 ('MetaCons "Space" 'PrefixI 'False) U1
                  :+: C1 ('MetaCons "LineSeparator" 'PrefixI 'False) U1)
                 :+: (C1 ('MetaCons "ParagraphSeparator" 'PrefixI 'False) U1
                      :+: C1 ('MetaCons "Control" 'PrefixI 'False) U1))
                :+: ((C1 ('MetaCons "Format" 'PrefixI 'False) U1
                      :+: C1 ('MetaCons "Surrogate" 'PrefixI 'False) U1)
                     :+: (C1 ('MetaCons "PrivateUse" 'PrefixI 'False) U1
                          :+: C1 ('MetaCons "NotAssigned" 'PrefixI 'False) U1)))))

instance Generic (Identity a) where
  type Rep (Identity a) =
    D1 ('MetaData "Identity" "Data.Functor.Identity" "base" 'True)
     (C1 ('MetaCons "Identity" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "runIdentity") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (K1 i c p) where
  type Rep (K1 i c p) =
    D1 ('MetaData "K1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "K1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unK1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 c)))

instance Generic (Kleisli m a b) where
  type Rep (Kleisli m a b) =
    D1 ('MetaData "Kleisli" "Control.Arrow" "base" 'True)
     (C1 ('MetaCons "Kleisli" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "runKleisli") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (a -> m b))))

instance Generic (M1 i c f p) where
  type Rep (M1 i c f p) =
    D1 ('MetaData "M1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "M1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unM1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (f p))))

instance Generic (Maybe a) where
  type Rep (Maybe a) =
    D1 ('MetaData "Maybe" "GHC.Maybe" "base" 'False)
     (C1 ('MetaCons "Nothing" 'PrefixI 'False) U1
      :+: C1 ('MetaCons "Just" 'PrefixI 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)))

instance Generic Monoid.All where
  type Rep Monoid.All =
    D1 ('MetaData "All" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "All" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getAll") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 Bool)))

instance Generic (Monoid.Alt f a) where
  type Rep (Monoid.Alt f a) =
    D1 ('MetaData "Alt" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Alt" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getAlt") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (f a))))

instance Generic Monoid.Any where
  type Rep Monoid.Any =
    D1 ('MetaData "Any" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Any" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getAny") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 Bool)))

instance Generic (Monoid.Ap f a) where
  type Rep (Monoid.Ap f a) =
    D1 ('MetaData "Ap" "Data.Monoid" "base" 'True)
     (C1 ('MetaCons "Ap" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getAp") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (f a))))

instance Generic (Monoid.Dual a) where
  type Rep (Monoid.Dual a) =
    D1 ('MetaData "Dual" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Dual" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getDual") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Monoid.Endo a) where
  type Rep (Monoid.Endo a) =
    D1 ('MetaData "Endo" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Endo" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "appEndo") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (a -> a))))

instance Generic (Monoid.First a) where
  type Rep (Monoid.First a) =
    D1 ('MetaData "First" "Data.Monoid" "base" 'True)
     (C1 ('MetaCons "First" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getFirst") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (Maybe a))))

instance Generic (Monoid.Last a) where
  type Rep (Monoid.Last a) =
    D1 ('MetaData "Last" "Data.Monoid" "base" 'True)
     (C1 ('MetaCons "Last" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getLast") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (Maybe a))))

instance Generic (Monoid.Product a) where
  type Rep (Monoid.Product a) =
    D1 ('MetaData "Product" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Product" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getProduct") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Monoid.Sum a) where
  type Rep (Monoid.Sum a) =
    D1 ('MetaData "Sum" "Data.Semigroup.Internal" "base" 'True)
     (C1 ('MetaCons "Sum" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getSum") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (NonEmpty a) where
  type Rep (NonEmpty a) =
    D1 ('MetaData "NonEmpty" "GHC.Base" "base" 'False)
     (C1 ('MetaCons ":|" ('InfixI 'LeftAssociative 9) 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 [a])))

instance Generic Ordering where
  type Rep Ordering =
    D1 ('MetaData "Ordering" "GHC.Types" "ghc-prim" 'False)
     (C1 ('MetaCons "LT" 'PrefixI 'False) U1
      :+: (C1 ('MetaCons "EQ" 'PrefixI 'False) U1 :+: C1 ('MetaCons "GT" 'PrefixI 'False) U1))

instance Generic (Par1 p) where
  type Rep (Par1 p) =
    D1 ('MetaData "Par1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "Par1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unPar1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 p)))

instance Generic (Proxy t) where
  type Rep (Proxy t) =
    D1 ('MetaData "Proxy" "Data.Proxy" "base" 'False) (C1 ('MetaCons "Proxy" 'PrefixI 'False) U1)

instance Generic (Rec1 f p) where
  type Rep (Rec1 f p) =
    D1 ('MetaData "Rec1" "GHC.Generics" "base" 'True)
     (C1 ('MetaCons "Rec1" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unRec1") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (f p))))

instance Generic (Semigroup.Arg a b) where
  type Rep (Semigroup.Arg a b) =
    D1 ('MetaData "Arg" "Data.Semigroup" "base" 'False)
     (C1 ('MetaCons "Arg" 'PrefixI 'False)
       (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
        :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 b)))

instance Generic (Semigroup.First a) where
  type Rep (Semigroup.First a) =
    D1 ('MetaData "First" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "First" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getFirst") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Semigroup.Last a) where
  type Rep (Semigroup.Last a) =
    D1 ('MetaData "Last" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Last" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getLast") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Semigroup.Max a) where
  type Rep (Semigroup.Max a) =
    D1 ('MetaData "Max" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Max" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getMax") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Semigroup.Min a) where
  type Rep (Semigroup.Min a) =
    D1 ('MetaData "Min" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Min" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getMin") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 a)))

instance Generic (Semigroup.Option a) where
  type Rep (Semigroup.Option a) =
    D1 ('MetaData "Option" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "Option" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getOption") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (Maybe a))))

instance Generic (Semigroup.WrappedMonoid m) where
  type Rep (Semigroup.WrappedMonoid m) =
    D1 ('MetaData "WrappedMonoid" "Data.Semigroup" "base" 'True)
     (C1 ('MetaCons "WrapMonoid" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unwrapMonoid") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 m)))

instance Generic SourceStrictness where
  type Rep SourceStrictness =
    D1 ('MetaData "SourceStrictness" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "NoSourceStrictness" 'PrefixI 'False) U1
      :+: (C1 ('MetaCons "SourceLazy" 'PrefixI 'False) U1
           :+: C1 ('MetaCons "SourceStrict" 'PrefixI 'False) U1))

instance Generic SourceUnpackedness where
  type Rep SourceUnpackedness =
    D1 ('MetaData "SourceUnpackedness" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "NoSourceUnpackedness" 'PrefixI 'False) U1
      :+: (C1 ('MetaCons "SourceNoUnpack" 'PrefixI 'False) U1
           :+: C1 ('MetaCons "SourceUnpack" 'PrefixI 'False) U1))

instance Generic (U1 p) where
  type Rep (U1 p) =
    D1 ('MetaData "U1" "GHC.Generics" "base" 'False) (C1 ('MetaCons "U1" 'PrefixI 'False) U1)

instance Generic (URec (Ptr ()) p) where
  type Rep (URec (Ptr ()) p) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UAddr" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uAddr#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UAddr))

instance Generic (URec Char p) where
  type Rep (URec Char p) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UChar" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uChar#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UChar))

instance Generic (URec Double p) where
  type Rep (URec Double p) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UDouble" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uDouble#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UDouble))

instance Generic (URec Float p) where
  type Rep (URec Float p) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UFloat" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uFloat#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UFloat))

instance Generic (URec Int p) where
  type Rep (URec Int p) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UInt" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uInt#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) UInt))

instance Generic (URec Word p) where
  type Rep (URec Word p) =
    D1 ('MetaData "URec" "GHC.Generics" "base" 'False)
     (C1 ('MetaCons "UWord" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "uWord#") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         UWord))

instance Generic (V1 p) where
  type Rep (V1 p) =
    D1 ('MetaData "V1" "GHC.Generics" "base" 'False) V1

instance Generic (ViewL a) where
  type Rep (ViewL a) =
    D1 ('MetaData "ViewL" "Data.Sequence.Internal" "containers-0.6.4.1" 'False)
     (C1 ('MetaCons "EmptyL" 'PrefixI 'False) U1
      :+: C1 ('MetaCons ":<" ('InfixI 'RightAssociative 5) 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy) (Rec0 a)
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                 (Rec0 (Seq a))))

instance Generic (ViewR a) where
  type Rep (ViewR a) =
    D1 ('MetaData "ViewR" "Data.Sequence.Internal" "containers-0.6.4.1" 'False)
     (C1 ('MetaCons "EmptyR" 'PrefixI 'False) U1
      :+: C1 ('MetaCons ":>" ('InfixI 'LeftAssociative 5) 'False)
           (S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
             (Rec0 (Seq a))
            :*: S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
                 (Rec0 a)))

instance Generic Void where
  type Rep Void =
    D1 ('MetaData "Void" "Data.Void" "base" 'False) V1

instance Generic (WrappedArrow a b c) where
  type Rep (WrappedArrow a b c) =
    D1 ('MetaData "WrappedArrow" "Control.Applicative" "base" 'True)
     (C1 ('MetaCons "WrapArrow" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unwrapArrow") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (a b c))))

instance Generic (WrappedMonad m a) where
  type Rep (WrappedMonad m a) =
    D1 ('MetaData "WrappedMonad" "Control.Applicative" "base" 'True)
     (C1 ('MetaCons "WrapMonad" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "unwrapMonad") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 (m a))))

instance Generic (ZipList a) where
  type Rep (ZipList a) =
    D1 ('MetaData "ZipList" "Control.Applicative" "base" 'True)
     (C1 ('MetaCons "ZipList" 'PrefixI 'True)
       (S1 ('MetaSel ('Just "getZipList") 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)
         (Rec0 [a])))
