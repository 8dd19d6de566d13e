-- A typed printf: the format decides how many arguments follow, and of what
-- types. A GADT records the holes and a family computes the function type.

import Data.Kind (Type)

data Format :: [Type] -> Type where
  End :: Format '[]
  Text :: String -> Format holes -> Format holes
  Hole :: (a -> String) -> Format holes -> Format (a ': holes)

-- `Function '[Int, Char] r` reduces to `Int -> Char -> r`.
type family Function (args :: [Type]) (r :: Type) :: Type where
  Function '[] r = r
  Function (a ': args) r = a -> Function args r

-- Directives extend a format at the front, so `.` joins them.
text :: String -> Format holes -> Format holes
text = Text

int :: Format holes -> Format (Int ': holes)
int = Hole show

string :: Format holes -> Format (String ': holes)
string = Hole id

listOf :: (a -> String) -> Format holes -> Format ([a] ': holes)
listOf item = Hole (unwords . map item)

-- The continuation receives the finished text. In the last clause the given
-- `holes ~ (a ': rest)` reduces the result to a function type, and only for
-- that reason may the right-hand side be a lambda.
render :: Format holes -> (String -> r) -> Function holes r
render End done = done ""
render (Text s rest) done = render rest (done . (s ++))
render (Hole display rest) done = \x -> render rest (done . (display x ++))

sprintf :: (Format '[] -> Format holes) -> Function holes String
sprintf format = render (format End) id

printf :: (Format '[] -> Format holes) -> Function holes (IO ())
printf format = render (format End) putStrLn

-- No signatures from here on: the types are computed from the formats.
plain = sprintf (text "no holes")                 -- expect: type String
stock = sprintf (int . text " of " . string)      -- expect: type Int -> String -> String
flags = sprintf (text "flags: " . listOf yesNo)   -- expect: type [Bool] -> String
  where
    yesNo b = if b then "yes" else "no"

-- Partial application works as for any other function.
dozen = stock 12                                  -- expect: type String -> String

main = do                                         -- expect: type IO ()
  printf (string . text " has " . int . text " sides") "a square" 4
  putStrLn (dozen "eggs")
