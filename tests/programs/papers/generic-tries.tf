-- Maps whose shape follows the type of their keys.
import Data.Kind

class Key k where
  data Map k :: Type -> Type
  empty :: Map k v
  look :: k -> Map k v -> Maybe v
  ins :: k -> v -> Map k v -> Map k v

instance Key () where
  newtype Map () v = U (Maybe v)
  empty = U Nothing
  look () (U m) = m
  ins () v _ = U (Just v)

instance (Key a, Key b) => Key (a, b) where
  newtype Map (a, b) v = P (Map a (Map b v))
  empty = P empty
  look (a, b) (P m) = look a m >>= look b
  ins (a, b) v (P m) = P $ ins a (ins b v $ maybe empty id $ look a m) m

instance Key a => Key [a] where
  data Map [a] v = L { here :: Maybe v, there :: Map (a, [a]) v }
  empty = L Nothing empty
  look [] = here
  look (x : xs) = look (x, xs) . there
  ins [] v m = m { here = Just v }
  ins (x : xs) v m = m { there = ins (x, xs) v (there m) }
