-- A local binding is generalised without the givens around it, but what it leaves is solved with them.
data Some = forall a. Some a
data Ty a where { TInt :: Ty Int }
class Default a where { def :: a }
type family F a
data Has where { Has :: Default Char => Has }

fromSignature :: Default Bool => Some -> Bool
fromSignature = open where open (Some _) = not def

fromMatch :: Has -> Some -> String
fromMatch Has = let open (Some _) = def : "" in open

equality :: F Int ~ Bool => Some -> F Int
equality = outer where
  outer s = let inner (Some _) = not (undefined :: F Int) in inner s

underSignature :: Default Bool => Bool
underSignature = local () where
  local _ = let { signed :: a -> Bool; signed _ = def } in signed ()

missing :: Default Char => Some -> Bool
missing = open where open (Some _) = not def -- expect: error no-instance
