-- The lazy and the strict `insert` are two functions, but there is only one `delete`.
import Data.Map as Map
import Data.Map.Strict as Map

same = Map.delete 'a' Map.empty
different = Map.insert 'a' () Map.empty   -- expect: error scope
