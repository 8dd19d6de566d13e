data Labelled a = Labelled { item :: a, label :: String }
replace r = r { item = True }  -- expect: type Labelled a -> Labelled Bool

data Range a = Range { low :: a, high :: a }
lower r = r { low = True }  -- expect: type Range Bool -> Range Bool

data Packed = forall a. Packed { content :: a, count :: Int }
recount r = r { count = 1 }  -- expect: type Packed -> Packed
repack r = r { content = () }  -- expect: error record
unpack r = content r  -- expect: error record

data Rewrite = Rewrite { rule :: forall a. [a] -> [a] }
reversed r = r { rule = reverse }
narrowed r = r { rule = map not }  -- expect: error mismatch

mixed r = r { item = 1, low = 2 }  -- expect: error record
nothing r = r {}  -- expect: error record

-- The kind of `b` is hidden by the constructor.
data Phantom = Phantom { ghost :: forall b. Int }
haunt r = r { ghost = 1 }  -- expect: error record
