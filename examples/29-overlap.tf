-- Overlapping instances: a general case, and exceptions to it.

class Pretty a where pretty :: a -> String

instance Pretty Bool where pretty = show
instance Pretty Char where pretty c = [c]
instance Pretty a => Pretty [a] where pretty = unwords . map pretty

-- The pragma lets this instance win wherever both match.
instance {-# OVERLAPPING #-} Pretty [Char] where pretty = id

flags = pretty [True, False]
greeting = pretty "hello"

-- `a` could be `Char`, so it is too early to choose.
early :: Pretty a => a -> String
early x = pretty [x, x]                           -- expect: error instance-overlap

-- The caller knows `a`, and can choose.
twice :: Pretty [a] => a -> String
twice x = pretty [x, x]
