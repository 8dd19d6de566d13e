{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
-- Puns and wildcards.

data P = P { x :: Int, y :: Bool } | Q { x :: Int }
data Strict = Strict { needed :: !Char }
data Hidden = forall a. Show a => Hidden { value :: a, poly :: forall b. b -> b }

bump P { x, y } = P { x = x + 1, y } -- expect: type P -> P
bump q = q
update p x = p { x } -- expect: type P -> Int -> P
qualified ~P { Main.x } = Q { Main.x } -- expect: type P -> P

total P {..} = if y then x else 0 -- expect: type P -> Int
total Q {..} = x

-- A field that is given is not bound again, so `x` is still the selector.
partly ~P { x = n, .. } = (n, x, y) -- expect: type P -> (Int, P -> Int, Bool)

build x y = P {..} -- expect: type Int -> Bool -> P
rest x y = P { x = 0, .. } -- expect: type a -> Bool -> P
local = let needed = 'a' in Strict {..}
fromWhere = Strict {..} where needed = 'a'

-- Only local variables fill fields. The selectors of those names do not.
unfilled = P {..}

-- What a binding's wildcard defines takes part in the order of its block.
ordered p = z where { z = (x, y); P {..} = p } -- expect: type P -> (Int, Bool)
knot = let P {..} = P { x = 1, y = x > 0 } in y -- expect: type Bool
signed p = let { x :: Int; P {..} = p } in x

opened Hidden {..} = (show value, poly 'a', poly True) -- expect: type Hidden -> (String, Char, Bool)
closed value = let poly z = z in Hidden {..} -- expect: type Show a => a -> Hidden

mistyped = let x = 'a' in Q {..} -- expect: error mismatch
selector = Q { x } -- expect: error mismatch
missing = Strict {..} -- expect: error record
twice Q {..} Q { x = _, .. } x = () -- expect: error duplicate
clash p = let { x = 1; Q {..} = p } in x -- expect: error duplicate
unnamed Just {..} = () -- expect: error record
updated p = p {..} -- expect: error record
other Q {..} = not y -- expect: error mismatch
misspelt Pont {..} = x + z -- expect: error scope
