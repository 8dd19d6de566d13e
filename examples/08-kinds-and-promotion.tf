-- Kinds are the types of types. They are inferred in the same way.

import Data.Kind (Type)
import Data.Proxy

-- `f` is applied to a type and gives a field, so `f :: Type -> Type`.
newtype Fix f = In (f (Fix f))

cata alg (In layer) = alg (fmap (cata alg) layer)   -- expect: type Functor a => (a b -> b) -> Fix a -> b

-- Nothing limits the kind of `tag`, so it is generalised:
-- `Tagged :: k -> Type -> Type` for every kind `k`.
newtype Tagged tag a = Tagged a

byType :: Tagged Int Char
byType = Tagged 'a'

byConstructor :: Tagged Maybe Char
byConstructor = Tagged 'b'

-- A kind may be stated, on a binder or in a signature of its own.
newtype Flip (f :: j -> k -> Type) (b :: k) (a :: j) = Flip (f a b)

type Compose :: (k -> Type) -> (j -> k) -> j -> Type
newtype Compose f g a = Compose (f (g a))

nested = Compose [Just 'x', Nothing]              -- expect: type Compose [] Maybe Char

-- Promotion: every data type is also a kind, and its constructors are types.
-- The tick is optional unless a type has the same name.
data Door = Open | Closed | Locked

-- `Action before after` can be indexed by door states and by nothing else.
data Action :: Door -> Door -> Type where
  Push :: Action 'Closed 'Open
  Pull :: Action 'Open 'Closed
  Lock :: Action 'Closed 'Locked
  Unlock :: Action 'Locked 'Closed

-- A path chains steps whose ends meet. It works for indices of any kind.
type Path :: (k -> k -> Type) -> k -> k -> Type
data Path step from to where
  Stop :: Path step at at
  (:>) :: step from via -> Path step via to -> Path step from to

infixr 5 :>

andThen :: Path step a b -> Path step b c -> Path step a c
andThen Stop rest = rest
andThen (step :> steps) rest = step :> andThen steps rest

enter = Unlock :> Push :> Stop                    -- expect: type Path Action 'Locked 'Open
leave = Pull :> Lock :> Stop                      -- expect: type Path Action 'Open 'Locked
visit = enter `andThen` leave                     -- expect: type Path Action 'Locked 'Locked

-- With functions for steps, the same type is a pipeline.
run :: Path (->) a b -> a -> b
run Stop = id
run (f :> fs) = run fs . f

-- Lists and tuples are promoted too. `Proxy` carries a type of any kind.
plan :: Proxy '[ '(Int, 'Open), '(Bool, 'Locked)]
plan = Proxy
