-- A field with two types has no selector and no update.
data Shape = Circle { size :: Int } | Square { size :: Bool }   -- expect: error record

resize shape n = shape { size = n }
measure shape = not (size shape)
