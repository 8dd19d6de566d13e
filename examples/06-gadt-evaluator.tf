-- GADTs: an evaluator that needs no tags and cannot go wrong.
--
-- Each constructor chooses the index of its result. Matching on it gives the
-- branch a local equality, a "given", such as `a ~ Int`.

-- A variable is a position in the environment, which is a nest of pairs.
data Var env a where
  Here :: Var (env, a) a
  There :: Var env a -> Var (env, b) a

-- `Term env a` is a term of type `a` whose variables are described by `env`.
data Term env a where
  Number :: Int -> Term env Int
  Plus, Times :: Term env Int -> Term env Int -> Term env Int
  IsZero :: Term env Int -> Term env Bool
  If :: Term env Bool -> Term env a -> Term env a -> Term env a
  Var :: Var env a -> Term env a
  Lam :: Term (env, a) b -> Term env (a -> b)
  App :: Term env (a -> b) -> Term env a -> Term env b
  Fix :: Term (env, a) a -> Term env a

-- Only under the given `env ~ (env', a)` is the second argument a pair.
fetch :: Var env a -> env -> a
fetch Here (_, x) = x
fetch (There v) (env, _) = fetch v env

eval :: Term env a -> env -> a
eval term env = case term of
  Number n -> n                              -- given a ~ Int
  Plus x y -> eval x env + eval y env
  Times x y -> eval x env * eval y env
  IsZero x -> eval x env == 0                -- given a ~ Bool
  If c x y -> if eval c env then eval x env else eval y env
  Var v -> fetch v env
  Lam body -> \x -> eval body (env, x)       -- given a ~ (b -> c)
  App f x -> eval f env (eval x env)         -- the type of `x` is existential
  Fix body -> let self = eval body (env, self) in self

-- The signature of a transformation says that it preserves types.
simplify :: Term env a -> Term env a
simplify (Plus x y) = case (simplify x, simplify y) of
  (Number m, Number n) -> Number (m + n)
  (Number 0, y') -> y'
  (x', y') -> Plus x' y'
simplify (Lam body) = Lam (simplify body)
simplify (App f x) = App (simplify f) (simplify x)
simplify other = other

-- Building terms brings no givens, so inference works as ever. It is now
-- inferring the types of the embedded language.
double = Lam (Plus (Var Here) (Var Here))         -- expect: type Term a (Int -> Int)
constant = Lam (Lam (Var (There Here)))           -- expect: type Term a (b -> c -> b)

factorial :: Term env (Int -> Int)
factorial = Fix (Lam (If (IsZero n) (Number 1) (Times n (App self (Plus n (Number (-1)))))))
  where
    n = Var Here
    self = Var (There Here)

answer = eval (App factorial (App double (Number 2))) ()   -- expect: type Int
