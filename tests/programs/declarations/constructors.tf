newtype Two = Two Int Int  -- expect: error invalid-declaration
newtype Strict = Strict !Int  -- expect: error invalid-declaration
newtype Hiding = forall a. Hiding a  -- expect: error invalid-declaration

newtype Refined a where
  Refined :: Int -> Refined Int  -- expect: error invalid-declaration

data Stray where
  Stray :: Int  -- expect: error invalid-declaration

type Indexed = Index Int
data Index a where
  Index :: Indexed

type family Element c
data Lost = forall c. Lost (Element c)  -- expect: error ambiguous

newtype Bare = Bare  -- expect: error invalid-declaration
data Holder = Absent | Present !Bare
absent :: Holder -> ()
absent Absent = ()  -- expect: warning incomplete
