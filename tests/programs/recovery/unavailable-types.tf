-- Types from a module that cannot be had are unknown, even if a constructor has the same name.
import Graphics.Scene  -- expect: error unsupported
import Graphics.Scene as S
data Value = Text Text | Map (Map Int Value) | Count Int deriving Show
pair :: (Text, Int) -> Map Int a -> Value
pair (text, _) _ = Text text
type Label = Text
label :: Label -> Value
label = Text

-- Its kind is unknown, not polymorphic.
data Tagged a = Tagged (Tag a)
data Some = forall a. Some (Tagged a)
same :: Tagged a -> Tagged (b :: k) -> p (a :: k) -> ()
same = undefined
both (Some a) (Some b) = same a b undefined

class MonadScene m => Draw m where draw :: m ()
twice :: Draw m => m ()
twice = draw >> draw

newtype Box a = Box a
instance Drawable a => Eq (Box a)
equal = Box 'x' == Box 'y'

-- The unknown function may settle the type of `nothing`, and `_1` may be imported.
nothing = mempty
picture = render nothing _1

-- It may also take type arguments, and have any rank.
applied = convert @Int 'x'
poly :: (forall a. a -> a) -> Int
poly = convert
passed = convert poly

wrong = not 'x'  -- expect: error mismatch
