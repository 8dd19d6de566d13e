-- A section takes its type from its operator, and not from what is expected of it.
twice :: (forall a. a -> a) -> Int -> Int
twice f n = f (f n)

onOne = (`twice` 1)  -- expect: type (forall a. a -> a) -> Int
withId = (id `twice`)  -- expect: type Int -> Int

atOne :: (forall a. a -> a) -> Int
atOne = ($ 1)  -- expect: error mismatch

paired :: (forall a. a -> a) -> (Int -> Int, Int)
paired = (, 1)  -- expect: error mismatch

middle = (, 'a',)  -- expect: type a -> b -> (a, Char, b)
