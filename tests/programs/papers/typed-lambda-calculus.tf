-- Terms indexed by their context and type.
import Data.Kind
import Data.Type.Equality

data Ty = B | Ty :-> Ty
data Var :: [Ty] -> Ty -> Type where { Z :: Var (t : g) t; S :: Var g t -> Var (s : g) t }
data Tm g t where { V :: Var g t -> Tm g t; Lam :: Tm (a : g) b -> Tm g (a :-> b); App :: Tm g (a :-> b) -> Tm g a -> Tm g b }
data STy t where { SB :: STy B; SF :: STy a -> STy b -> STy (a :-> b) }
type family Val t where { Val B = Bool; Val (a :-> b) = Val a -> Val b }

data Env g where { E :: Env '[]; C :: Val t -> Env g -> Env (t : g) }
look :: Var g t -> Env g -> Val t
look Z (C v _) = v
look (S i) (C _ e) = look i e

eval :: Env g -> Tm g t -> Val t
eval e (V v) = look v e
eval e (Lam b) = \x -> eval (C x e) b
eval e (App f a) = eval e f (eval e a)
type Ren g d = forall t. Var g t -> Var d t

ext :: Ren g d -> Ren (a : g) (a : d)
ext _ Z = Z
ext r (S i) = S (r i)

ren :: Ren g d -> Tm g t -> Tm d t
ren r = \case { V v -> V (r v); Lam b -> Lam (ren (ext r) b); App f a -> App (ren r f) (ren r a) }
instance TestEquality STy where
  testEquality SB SB = Just Refl
  testEquality (SF a b) (SF c d) = do { Refl <- testEquality a c; Refl <- testEquality b d; pure Refl }
  testEquality _ _ = Nothing
