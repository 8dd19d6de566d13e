-- The instance inherits no default for a method that has no type.
class Decode a where
  decode :: Missing -> a   -- expect: error scope
  decode = undefined

instance Decode Int
