-- An instance that repeats one of the library's is blamed where it stands.

instance Eq a => Eq (a, b) -- expect: error duplicate
instance Show (Maybe a) -- expect: error duplicate
