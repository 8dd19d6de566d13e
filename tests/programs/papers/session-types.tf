-- Two ends of a channel, whose protocols are dual.

data a :! b
data a :? b
data End
class Session s where
  type Dual s
  run :: P s -> P (Dual s) -> ()

data P s where { Out :: a -> P s -> P (a :! s); In :: (a -> P s) -> P (a :? s); Done :: P End }
instance Session s => Session (a :! s) where { type Dual (a :! s) = a :? Dual s; run (Out a p) (In k) = run p (k a) }
instance Session s => Session (a :? s) where { type Dual (a :? s) = a :! Dual s; run (In k) (Out a p) = run (k a) p }
instance Session End where { type Dual End = End; run Done Done = () }
server = In $ \x -> Out (x + 1) Done
client = Out (1 :: Int) $ In $ \y -> Done
go = run server client
both p q = (run p q, run q p)
