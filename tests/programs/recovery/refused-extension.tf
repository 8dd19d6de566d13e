-- What the extension may change is not reported, and what it cannot change is.
{-# LANGUAGE OverloadedLists #-}  -- expect: error unsupported
first :: Maybe Int
first = [1]
second = missing  -- expect: error scope
