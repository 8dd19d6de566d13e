-- A context that can never hold is not inferred.
type family F a
type instance F [a] = a
class F a ~ b => Gives a b where { give :: a -> b }

view :: a -> F a
view = undefined

put :: F a -> a -> a
put = undefined

superclass x = [Just x, give "a"] -- expect: error no-instance
clash x = (not (view x), view x : "a") -- expect: error mismatch
occurs x = [view x, [view x]] -- expect: error occurs
number x = put 1 (put 'y' x) -- expect: error no-instance
matched x = case view x of { 1 -> not (view x) } -- expect: error no-instance

fine x = put 1 (put (length "y") x) -- expect: type F a ~ Int => a -> a

-- A given that fails the occurs check is no rule, not even in part.
half :: F a ~ [F a] => a -> F a -> Int
half _ x = length x -- expect: error stuck-family

flipped :: (Int, F a) ~ F a => a -> F a -> Int
flipped _ x = fst x -- expect: error stuck-family

-- Under another family, it is an ordinary given.
guarded :: F a ~ Maybe (F (Maybe (F a))) => a -> F a -> Int
guarded _ x = length x
