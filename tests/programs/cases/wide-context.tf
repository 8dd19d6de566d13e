-- A context may be wider than a tuple.
same :: (Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a,
  Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a,
  Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a,
  Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a,
  Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a,
  Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a,
  Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a, Eq a) => a -> Bool
same x = x == x

-- The Prelude's instances reach tuples of 15 components.
fifteen = show ((), (), (), (), (), (), (), (), (), (), (), (), (), (), ())   -- expect: type String
sixteen = show ((), (), (), (), (), (), (), (), (), (), (), (), (), (), (), ())   -- expect: error no-instance
