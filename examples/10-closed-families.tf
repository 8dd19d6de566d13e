-- Closed type families: ordered equations, apartness and compatibility.
--
-- An equation fires when it matches and every earlier equation is either
--   * apart from the arguments: no instantiation could make it match, or
--   * compatible with it: where both match, they give the same result.

import Data.Kind (Type)
import Data.Type.Equality

-- Each `Refl` below has the checker confirm a reduction.

type family Same (a :: Type) (b :: Type) :: Bool where
  Same a a = 'True
  Same a b = 'False

-- The first equation matches, whatever `a` is.
reflexive :: Same [a] [a] :~: 'True
reflexive = Refl

-- A list is never a `Maybe`, so the first equation is apart.
different :: Same [a] (Maybe b) :~: 'False
different = Refl

-- `Same a Int` is stuck, because `a` might yet be `Int`. A given can decide it.
decided :: (a ~ Bool) => a -> Same a Int :~: 'False
decided _ = Refl

type family Or (a :: Bool) (b :: Bool) :: Bool where
  Or 'False b = b
  Or a 'False = a
  Or a b = 'True

-- `Or a 'False` is not apart from the first equation. But the two overlap only
-- at `Or 'False 'False`, where they agree, so the second may fire.
rightUnit :: Or a 'False :~: a
rightUnit = Refl

-- A catch-all lets a family take apart a type of unknown shape.
type family Result f where
  Result (a -> b) = Result b
  Result r = r

result :: Result (a -> b -> [c]) :~: [c]
result = Refl

-- Wrap a type in `Maybe`, unless it is wrapped already.
type family Optional a where
  Optional (Maybe a) = Maybe a
  Optional a = Maybe a

data Field a where
  Age :: Field Int
  Name :: Field String
  Nickname :: Field (Maybe String)

-- Each given makes `a` match the first equation, or be apart from it.
optional :: Field a -> a -> Optional a
optional Age n = Just n
optional Name s = Just s
optional Nickname s = s

age = optional Age 30                             -- expect: type Maybe Int
nickname = optional Nickname Nothing              -- expect: type Maybe String
