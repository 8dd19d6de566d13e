-- A constructor whose equalities contradict the givens is not missing, and cannot be matched.

import Data.Kind
import Data.Type.Equality

data Nat = Z | S Nat

data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool
  TList :: Ty a -> Ty [a]

data Vec (n :: Nat) a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

first :: Vec ('S n) a -> a
first (Cons x _) = x

unsafeFirst :: Vec n a -> a
unsafeFirst (Cons x _) = x -- expect: warning incomplete

second :: Vec ('S ('S n)) a -> a
second (Cons _ (Cons y _)) = y

zipped :: Vec n a -> Vec n b -> Vec n (a, b)
zipped Nil Nil = Nil
zipped (Cons x xs) (Cons y ys) = Cons (x, y) (zipped xs ys)

crossed :: Vec n a -> Vec n a -> Int
crossed Nil Nil = 0
crossed Nil (Cons _ _) = 1 -- expect: warning inaccessible
crossed (Cons _ _) _ = 2

name :: Ty Int -> String
name TInt = "Int"
name TBool = "Bool" -- expect: warning inaccessible
name (TList TInt) = "list" -- expect: warning inaccessible

spare :: Ty Int -> Int
spare TInt = 1
spare _ = 2 -- expect: warning redundant

-- The second argument has another type in each clause.
value :: Ty a -> a -> Int
value TInt _ = 0
value TBool True = 1
value TBool False = 2
value (TList _) [] = 3
value (TList _) (_ : _) = 4

either' :: Ty a -> Ty a -> a -> Int
either' TBool _ True = 0
either' _ (TList _) [] = 1
either' _ _ _ = 2

signature :: a ~ Bool => Ty a -> Int
signature TBool = 1

enclosing :: Ty a -> Ty a -> Int
enclosing TInt y = case y of TInt -> 1
enclosing TBool y = case y of
  TBool -> 2
  TInt -> 3 -- expect: warning inaccessible
enclosing (TList _) y = case y of TList _ -> 4

proof :: a :~: Int -> Ty a -> Int
proof Refl TInt = 1

unopened :: a :~: Int -> Ty a -> Int
unopened _ TInt = 1

absurdity :: Int :~: Bool -> a
absurdity x = case x of {}

cyclic :: a :~: [a] -> b
cyclic = \case {}

possible :: a :~: Int -> b
possible x = case x of {} -- expect: warning incomplete

guarded :: Vec ('S ('S n)) a -> a
guarded (Cons _ xs) | Cons y _ <- id xs = y

inGuard :: Ty Int -> Int
inGuard t | TBool <- t = 1 -- expect: warning inaccessible
          | otherwise = 2

inLambda :: Ty Int -> Int
inLambda = \TBool -> 1 -- expect: warning inaccessible

-- Nothing more is said inside a branch that is never taken.
inside :: Ty Int -> Bool -> Int
inside TInt _ = 1
inside TBool b = case b of True -> 2 -- expect: warning inaccessible

data Some :: Type where Some :: Ty a -> a -> Some

hidden :: Some -> Int
hidden (Some TInt n) = n -- expect: warning incomplete

-- The type of the scrutinee is found only after the branch has been solved.
afterwards :: Int
afterwards = (\t -> (case t of { TBool -> 1; _ -> 2 }) :: Int) TInt -- expect: warning inaccessible
