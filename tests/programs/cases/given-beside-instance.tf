-- Whether the given `Opt ?a` provides `Opt Int` depends on a type that nothing determines.
class Opt a where opt :: a
instance Opt Int

withOpt :: a -> (Opt a => b) -> b
withOpt = withOpt

open :: Int
open = withOpt undefined opt   -- expect: error ambiguous

fixed :: Int
fixed = withOpt 'c' opt
