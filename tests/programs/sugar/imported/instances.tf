-- What an import has derived or defaulted needs no pragma here.
import Config

instance Pretty Int
instance Pretty Flag -- expect: error no-instance

mapped = fmap not (Option 'a' True) -- expect: type Option Bool
overloaded = label () :: String
plain = "a" -- expect: type String
