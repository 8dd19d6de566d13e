{-# LANGUAGE UndecidableInstances, AllowAmbiguousTypes #-}
-- Singletons as a data family indexed by kind.
import Data.Kind

data Nat = Z | S Nat
data family Sing (a :: k)
data instance Sing (n :: Nat) where { SZ :: Sing Z; SS :: Sing n -> Sing (S n) }
data instance Sing (b :: Bool) where { STrue :: Sing True; SFalse :: Sing False }
data instance Sing (m :: Maybe k) where { SNothing :: Sing Nothing; SJust :: Sing a -> Sing (Just a) }
class SingI (a :: k) where sing :: Sing a
instance SingI Z where sing = SZ
instance SingI n => SingI (S n) where sing = SS sing
instance SingI a => SingI (Just a) where sing = SJust sing

class SingKind k where
  type Demote k :: Type
  fromSing :: Sing (a :: k) -> Demote k

instance SingKind Nat where
  type Demote Nat = Nat
  fromSing SZ = Z
  fromSing (SS n) = S (fromSing n)

instance SingKind k => SingKind (Maybe k) where
  type Demote (Maybe k) = Maybe (Demote k)
  fromSing SNothing = Nothing
  fromSing (SJust a) = Just (fromSing a)

demote :: forall k (a :: k). (SingKind k, SingI a) => Demote k
demote = fromSing (sing :: Sing a)
x = demote @_ @(Just (S Z))
