import Data.Functor.Identity
import Data.Type.Equality
import GHC.Generics

class Names f where
  names :: f p -> [String]
instance Names f => Names (D1 d f) where
  names (M1 x) = names x
instance (Names f, Names g) => Names (f :+: g) where
  names (L1 x) = names x
  names (R1 x) = names x
instance Constructor c => Names (C1 c f) where
  names x = [conName x]

constructors :: [String]
constructors = names (from (Just 'a')) ++ names (from "list") ++ names (from1 (Identity ()))

bool :: Rep Bool :~: D1 ('MetaData "Bool" "GHC.Types" "ghc-prim" 'False)
  (C1 ('MetaCons "False" 'PrefixI 'False) U1 :+: C1 ('MetaCons "True" 'PrefixI 'False) U1)
bool = Refl

absurd :: V1 p -> a
absurd x = case x of {}

letter :: Rep Char p
letter = from 'a'   -- expect: error no-instance
