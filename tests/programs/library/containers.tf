-- The containers, imported in the usual way. The strict module shares the type and the readers.
import Data.Foldable (toList)
import qualified Data.IntMap.Strict as IntMap
import Data.List (foldl', sortOn)
import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Map.Strict as Map (lookup)
import qualified Data.Map.Strict as Strict
import Data.Ord (Down(..))
import Data.Sequence (ViewL(..), viewl, (|>))
import qualified Data.Set as Set
import qualified Data.Text as T

count text = foldl' add Map.empty (T.words text)   -- expect: type Num a => Text -> Map Text a
  where add seen word = Strict.insertWith (+) word 1 seen

ranked :: Map T.Text Int -> [String]
ranked = map (T.unpack . fst) . sortOn (Down . snd) . Map.toList

found = Map.lookup 'a' (Map.fromList [('a', True)])   -- expect: type Maybe Bool
shown = show (Set.fromList "ab" <> mempty, IntMap.singleton 1 ())

rotate queue = case viewl queue of
  EmptyL -> []
  first :< rest -> toList (rest |> first)

unordered = Set.fromList [not]   -- expect: error no-instance
mapped :: Set.Set Int
mapped = fmap (+ 1) Set.empty    -- expect: error no-instance
