data Some = forall a. Some a Int

count s = let Some _ n = s in n  -- expect: type Some -> Int
leak s = let Some x _ = s in ()  -- expect: error skolem-escape
lazy ~(Some _ n) = n  -- expect: error skolem-escape

data Tag a where
  IntTag :: Tag Int

leftToRight :: (Tag a, a) -> Bool
leftToRight (IntTag, 0) = True

rightToLeft :: (a, Tag a) -> Bool
rightToLeft (0, IntTag) = True  -- expect: error no-instance

bound :: Tag a -> a -> Int
bound t x = let IntTag = t in x  -- expect: error mismatch

total :: Monad m => m (a, Maybe b) -> m a
total m = do { (x, ~(Just _)) <- m; return x }

partial :: Monad m => m (Maybe a) -> m a
partial m = do { Just x <- m; return x }  -- expect: error no-instance

restricted :: Eq Int => Int  -- expect: error invalid-type
(restricted, other) = (1, 2)

-- A signature on a parameter is its type, which in a recursive group must be a monotype.
alone (test :: Eq a => a -> Bool) = ()
recursive (test :: Eq a => a -> Bool) = recursive test  -- expect: error mismatch
passed = id (\(test :: Eq a => a -> Bool) -> ())  -- expect: error mismatch
mapped = map (\(test :: Eq a => a -> Bool) -> ()) [not]
