-- Equalities that follow from the wanteds guide unification, at whatever level their variable is.
type family Elem a
type instance Elem [a] = a
class Elem c ~ e => Container c e where { first :: c -> e }
instance Container [a] a
class Container c e => Sorted c e where { least :: c -> e }
instance Sorted [a] a
data Some = forall a. Some a
data Ty a where { TInt :: Ty Int }

floats :: [Some] -> String
floats xs = show [least "ab" | Some _ <- xs]

floatsTwice (Some _) (Some _) = first [True] -- expect: type Some -> Some -> Bool

untouchable :: Ty a -> String
untouchable t = show (case t of TInt -> first "ab") -- expect: error untouchable

-- One wanted rewrites another, and an instance then asks for an equality.
type family F a
class Counts a b
instance b ~ Int => Counts [a] b

view :: a -> F a
view = undefined

counts :: Counts (F a) b => a -> b -> ()
counts = undefined

rewritten x = (counts x (read ""), view x ++ "") -- expect: type (F a ~ [Char], Counts (F a) Int) => a -> ((), [Char])
inside s x y = case s of Some _ -> (counts x y, view x ++ "") -- expect: type (F a ~ [Char], Counts (F a) Int) => Some -> a -> Int -> ((), [Char])
