-- An instance needs no import of its own, and may rest on a class that no module exports.
import Control.Applicative (Const(..), (<|>))
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Maybe (MaybeT(..))
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (groupBy)
import Data.Semigroup (stimes)
import qualified Data.Map as Map

groups = show (map (fmap succ) (groupBy (==) "aab"))
twice = stimes (length "ab") "c"
nested = show (Compose [Map.singleton 'k' (Identity 'a')])
constant = Const "a" <*> Const "b" :: Const String ()

line :: IO (Maybe String)
line = runMaybeT (fail "none" <|> lift getLine)

functions = show (Compose [not])   -- expect: error no-instance
