{-# LANGUAGE DeriveGeneric #-}
module Shapes where

import Data.Type.Equality
import GHC.Generics

infixr 4 :+
data Shape a = Dot | Box { width :: !Int } | a :+ [a] deriving Generic

type Field = S1 ('MetaSel 'Nothing 'NoSourceUnpackedness 'NoSourceStrictness 'DecidedLazy)

shape :: Rep (Shape a) :~: D1 ('MetaData "Shape" "Shapes" "main" 'False)
  (C1 ('MetaCons "Dot" 'PrefixI 'False) U1
    :+: C1 ('MetaCons "Box" 'PrefixI 'True)
      (S1 ('MetaSel ('Just "width") 'NoSourceUnpackedness 'SourceStrict 'DecidedStrict) (Rec0 Int))
    :+: C1 ('MetaCons ":+" ('InfixI 'RightAssociative 4) 'False) (Field (Rec0 a) :*: Field (Rec0 [a])))
shape = Refl

data Nest f a = Nest a [a] (f [a]) Int deriving Generic1

nest :: Rep1 (Nest f) :~: D1 ('MetaData "Nest" "Shapes" "main" 'False)
  (C1 ('MetaCons "Nest" 'PrefixI 'False)
    ((Field Par1 :*: Field (Rec1 [])) :*: Field (f :.: Rec1 []) :*: Field (Rec0 Int)))
nest = Refl

represent x y = from1 (Nest x [] y 0) `seq` ()   -- expect: type Functor f => a -> f [a] -> ()

data Never deriving Generic
never :: Rep Never :~: D1 ('MetaData "Never" "Shapes" "main" 'False) V1
never = Refl

data Some = forall a. Some a deriving Generic   -- expect: error deriving
newtype Any = Any (forall a. a) deriving Generic   -- expect: error deriving
newtype Sink a = Sink (a -> Int) deriving Generic1   -- expect: error deriving
