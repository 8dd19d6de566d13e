-- A proof taken apart by let: the message should say that a lazy match gives no equality, and to use case.
import Data.Type.Equality
t :: a :~: b -> a -> b
t p x = let Refl = p in x -- expect: error mismatch
