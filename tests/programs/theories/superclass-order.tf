type family F a
class F a ~ b => Dep a b where sub :: a -> b -> Bool

-- `p` is both `F Bool` and `F` of the type of `q`, whichever is found first.
groundFirst p q = sub True p && sub q p
groundLast p q = sub q p && sub True p
groundAround p q = sub True p && sub q p && sub 'x' p

onlyGround p = sub True p   -- expect: error no-instance
