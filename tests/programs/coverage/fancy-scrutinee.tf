-- A scrutinee shows its constructor, even one that hides a type or has a context.
import Data.Void

data Some = forall a. Some a | forall a. Show a => Shown a

hidden x = case Some x of Some _ -> ()
constrained = case Shown 'c' of Shown _ -> ()
other x = case Some x of   -- expect: warning incomplete
  Shown _ -> ()            -- expect: warning redundant

-- With a context it is a function, and so has values.
qualified :: a -> (Eq a => Void) -> Int
qualified _ !v = 0
