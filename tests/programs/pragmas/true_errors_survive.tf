{-# LANGUAGE UndecidableSuperClasses #-} -- expect: error unsupported
-- A refused extension hides only the errors that it might lift.
class (c a, Show a) => Both c a

shown :: Both Eq a => a -> String
shown = show

wrong :: Bool
wrong = 'x' -- expect: error mismatch

unapplied :: Maybe -- expect: error kind
unapplied = undefined
