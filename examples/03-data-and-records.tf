-- Data types, synonyms, newtypes and records: a small lending library.

-- A synonym is only another name. A newtype is a different type.
type Title = String
newtype Day = Day Int deriving (Eq, Ord, Show)

data Genre = Fiction | Poetry | Science
  deriving (Eq, Ord, Show, Enum, Bounded)

-- Each field is also a function, such as `title :: Book -> Title`.
data Book = Book {title :: Title, genre :: Genre, pages :: !Int}
  deriving (Eq, Show)

data Status = Shelved | Lent {reader :: String, due :: Day}
  deriving (Eq, Show)

data Entry a = Entry {item :: a, status :: Status}
  deriving (Eq, Show)

-- A field name is enough to tell inference which type is meant.
isLong b = pages b > 500                          -- expect: type Book -> Bool
shelve x = Entry {item = x, status = Shelved}     -- expect: type a -> Entry a
lend who day e = e {status = Lent who day}        -- expect: type String -> Day -> Entry a -> Entry a

-- An update may change a type parameter, if it replaces every field using it.
replace x e = e {item = x}                        -- expect: type a -> Entry b -> Entry a

overdue today Entry {status = Lent {due = day}} = day < today   -- expect: type Day -> Entry a -> Bool
overdue _ _ = False

-- A recursive type with two parameters.
data Tree k v = Leaf | Node (Tree k v) k v (Tree k v)

insert k v Leaf = Node Leaf k v Leaf              -- expect: type Ord a => a -> b -> Tree a b -> Tree a b
insert k v (Node left key old right) = case compare k key of
  LT -> Node (insert k v left) key old right
  EQ -> Node left k v right
  GT -> Node left key old (insert k v right)

values Leaf = []                                  -- expect: type Tree a b -> [b]
values (Node left _ v right) = values left ++ v : values right

type Catalogue = Tree Title (Entry Book)

catalogue :: [Book] -> Catalogue
catalogue = foldr (\b -> insert (title b) (shelve b)) Leaf

-- `Enum` and `Bounded` were derived, so the genres can be listed.
census :: Catalogue -> [(Genre, Int)]
census books = map (\g -> (g, count g)) [minBound .. maxBound]
  where
    count g = length (filter ((== g) . genre . item) (values books))
