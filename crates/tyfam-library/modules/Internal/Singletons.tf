-- The types that `GHC.Generics` can turn into values. The instances are there.
module Internal.Singletons where

class SingI (a :: k)
