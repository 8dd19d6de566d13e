-- Each of these would break an invariant, or the type system.
import Data.Coerce
import Data.Monoid (Sum)
import Data.Set (Set)

newtype Age = Age Int

hidden :: Int -> Sum Int
hidden = coerce   -- expect: error no-instance

annotated :: Set Int -> Set Age
annotated = coerce   -- expect: error no-instance

type family Unit a
type instance Unit Int = Bool
type instance Unit Age = Char
data Measured a = Measured (Unit a)
family' :: Measured Int -> Measured Age
family' = coerce   -- expect: error no-instance

data Tag a where IsInt :: Tag Int
index :: Tag Int -> Tag Age
index = coerce   -- expect: error no-instance

data Shown a = Show a => Shown a
dictionary :: Shown Int -> Shown Age
dictionary = coerce   -- expect: error no-instance

data family Store a
data instance Store [a] = Store a
instances :: Store [Int] -> Store [Age]
instances = coerce   -- expect: error no-instance

variable :: m Int -> m Age
variable = coerce   -- expect: error no-instance

-- `Ignore Int` and `Ignore Bool` are both an `Int`.
newtype Ignore a = Ignore Int
injective :: Coercible (Ignore a) (Ignore b) => a -> b
injective = coerce   -- expect: error no-instance

guess :: Age -> Int
guess = coerce . coerce   -- expect: error ambiguous
