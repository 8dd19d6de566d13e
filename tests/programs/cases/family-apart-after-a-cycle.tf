-- The first two arguments could be one infinite list type, but that is not `Int`. GHC rejects this.
type family F a b c where
  F a a a = Char
  F a b c = Bool

apart :: b -> F b [b] Int -> Bool
apart _ x = x
