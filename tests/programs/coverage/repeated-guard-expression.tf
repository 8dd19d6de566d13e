-- Two pattern guards on the same expression.
f :: (Int -> Maybe a) -> Int -> Int
f g x | Just _ <- g x = 1
      | Nothing <- g x = 2
