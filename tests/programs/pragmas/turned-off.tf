{-# LANGUAGE NoFlexibleContexts #-}  -- expect: error unsupported
same :: Eq [a] => a -> Bool
same x = [x] == [x]
