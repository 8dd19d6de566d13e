-- Each of `same` and `shown` would be settled by its user, were that not wrong.
same = (==)
a = same unknown   -- expect: error scope

shown = show
b :: Maybe         -- expect: error kind
b = shown True
