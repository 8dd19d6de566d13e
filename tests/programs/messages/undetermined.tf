-- An ambiguous variable under an associated type.
class Coll c where
  type El c
  empty :: c
  ins :: El c -> c -> c
  list :: c -> [El c]
rt :: Coll c => c -> El c -> [El c]
rt _ x = list (ins x empty) -- expect: error stuck-family
