-- `Eq [a]` and `Eq (Maybe a)` could both fit `Eq (m a)`, but neither does.
same :: Eq a => m a -> Bool
same x = x == x   -- expect: error no-instance

both = (Just 'c', "c")
