-- An annotated scrutinee keeps what the outer match knows.
f :: Ordering -> Int
f x = case (x :: Ordering) of
  LT -> 1
  _ -> case x of { EQ -> 1; GT -> 2 }
