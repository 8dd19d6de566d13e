newtype Poly = Poly (forall a. a -> a)

applied = Poly $ \x -> x
composed = Poly . id  -- expect: error mismatch

later :: Int -> forall a. a -> a
later _ x = x

sooner :: Int -> a -> a
sooner = later  -- expect: error mismatch

narrow :: (forall a. a -> a) -> Int
narrow (f :: Int -> Int) = f 1

agreed (f :: forall a. a -> a) True = f 'a'
agreed (g :: forall b. b -> b) False = g 'b'

halfway (f :: forall a. a -> a) True = f 'a'
halfway _ False = 'b'  -- expect: error mismatch
