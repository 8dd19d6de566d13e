import Data.Proxy
import GHC.TypeLits

-- GHC puts the null character just after ASCII.
late :: Proxy (CmpSymbol "\0" "\DEL") -> Proxy 'GT
late = id
early :: Proxy (CmpSymbol "\0" "\128") -> Proxy 'LT
early = id
