{-# LANGUAGE StrictData, DisambiguateRecordFields #-}
data T = T { id :: Int }
newtype N = N { n :: Int }
copy T { id = x } = T { id = x }
fine = N {}
lacking = T {}  -- expect: error record
