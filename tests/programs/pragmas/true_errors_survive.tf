{-# LANGUAGE LiberalTypeSynonyms #-} -- expect: error unsupported
-- A refused extension hides only the errors that it might lift.
type Identity a = a
type Apply f a = f a

shown :: Apply Identity Int -> String
shown = show

wrong :: Bool
wrong = 'x' -- expect: error mismatch

unapplied :: Maybe -- expect: error kind
unapplied = undefined
