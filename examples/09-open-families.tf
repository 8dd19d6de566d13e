-- Open type families: functions on types, defined one equation at a time.
--
-- Each `type instance` is an axiom. The solver's Top rule uses it, left to
-- right, on any application that matches.

import Data.Kind (Type)

-- How a value is stored in a column of a table.
type family Stored a :: Type

type instance Stored Bool = Int
type instance Stored Char = Int
type instance Stored [a] = [Stored a]
type instance Stored (a, b) = (Stored a, Stored b)

data Column a where
  Flag :: Column Bool
  Letter :: Column Char
  Many :: Column a -> Column [a]
  Both :: Column a -> Column b -> Column (a, b)

-- `Stored a` is stuck while `a` is unknown. Each match supplies a given, such
-- as `a ~ [b]`, after which an equation applies.
store :: Column a -> a -> Stored a
store Flag b = fromEnum b
store Letter c = fromEnum c
store (Many column) xs = map (store column) xs
store (Both left right) (x, y) = (store left x, store right y)

load :: Column a -> Stored a -> a
load Flag n = n /= 0
load Letter n = toEnum n
load (Many column) xs = map (load column) xs
load (Both left right) (x, y) = (load left x, load right y)

row = store (Both Flag (Many Letter)) (True, "ok")   -- expect: type (Int, [Int])

-- A stuck application is still equal to itself.
roundTrip column = load column . store column     -- expect: type Column a -> a -> a

-- A family is not injective: `Stored Bool ~ Stored Char`, though the arguments
-- differ. An equality in a context can ask for just that much.
reinterpret :: (Stored a ~ Stored b) => Column a -> Column b -> a -> b
reinterpret from to = load to . store from

control = reinterpret Flag Letter True            -- expect: type Char

-- An equality that can be neither proved nor refuted is inferred as a context.
letterOf column x = load Letter (store column x)   -- expect: type Stored a ~ Int => Column a -> a -> Char

-- The family is open, so a new type can bring its own equation. Two equations
-- may overlap only if they agree wherever both apply.
data Colour = Red | Green | Blue

type instance Stored Colour = (Int, Int, Int)

white :: Stored Colour
white = (255, 255, 255)
