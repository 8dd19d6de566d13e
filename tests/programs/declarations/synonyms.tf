type Id a = a
type First a b = a
type Poly = forall a. a -> a

data Wrap f = Wrap (f Int)

partial :: Wrap Id  -- expect: error arity
partial = undefined

dropped :: First Int Id  -- expect: error arity
dropped = 1

inside :: Maybe Poly  -- expect: error unsupported
inside = Nothing

through :: Id Poly
through = id

type One = Two
type Two = Three  -- expect: error cycle
type Three = One
