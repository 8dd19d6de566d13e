-- The Prelude exports its classes without some of their methods.
import qualified Data.Foldable
import Data.List.NonEmpty (NonEmpty(..))
import Data.Semigroup (sconcat)

data Pair a = Pair a a

instance Foldable Pair where
  foldr f z (Pair a b) = f a (f b z)
  toList (Pair a b) = [a, b]
  -- Nothing but the method's type leads to `Int`.
  length _ = 2

instance Semigroup (Pair a) where
  a <> _ = a
  sconcat (a :| _) = a
  stimes _ a = a   -- expect: error scope

-- So these names are free.
fold = 'a'
liftA2 = fold

listed = toList "a"   -- expect: error scope
