-- Rejected: existentials and GADTs.

data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool

data Switch a where
  On :: Switch Bool

data Hidden = forall a. Hidden a (a -> String)

-- The result type would be the hidden type, which has no name outside.
reveal (Hidden x _) = x                           -- expect: error skolem-escape

-- Using the value inside the branch is fine.
display (Hidden x render) = render x

-- Two matches give two different rigid variables.
crossed :: Hidden -> Hidden -> String
crossed (Hidden x _) (Hidden _ render) = render x   -- expect: error mismatch

-- `Switch a -> Bool` and `Switch a -> a` both fit, and neither is an instance
-- of the other. There is no principal type to infer.
state On = True                                   -- expect: error untouchable

-- Either signature is accepted.
stateSigned :: Switch a -> a
stateSigned On = True

-- A given holds in its own branch only. The second knows `a ~ Bool`.
size :: Ty a -> a -> Int
size TInt n = n
size TBool b = b                                  -- expect: error mismatch

-- Without a match there is no given at all.
unchecked :: Ty a -> a -> Bool
unchecked _ x = x                                 -- expect: error mismatch

-- The index stops an ill-typed term from being built.
data Term a where
  Number :: Int -> Term Int
  If :: Term Bool -> Term a -> Term a -> Term a

nonsense = If (Number 0) (Number 1) (Number 2)    -- expect: error mismatch
