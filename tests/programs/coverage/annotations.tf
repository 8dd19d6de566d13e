-- An annotation does not hide what is matched.

outer :: Ordering -> Int
outer x = case (x :: Ordering) of { LT -> 1; _ -> case x of { EQ -> 1; GT -> 2 } }

inner :: Ordering -> Int
inner x = case x of { LT -> 1; _ -> case (x :: Ordering) of { EQ -> 1; GT -> 2 } }

inTuple :: Bool -> Bool -> Int
inTuple x y = case ((x :: Bool, y) :: (Bool, Bool)) of { (True, _) -> 1; _ -> case x of False -> 2 }

built x = case (Just x :: Maybe Int) of Just y -> y

annotatedOtherwise x | (otherwise :: Bool) = 1 -- expect: warning incomplete

condition :: Bool -> Int
condition x | (x :: Bool) = 1
condition False = 2

constant = case (True :: Bool) of
  True -> 1
  False -> 2 -- expect: warning redundant

typeArgument = case Just @Int 1 of Just y -> y
