{-# LANGUAGE RecordWildCards, NamedFieldPuns #-}
-- `..` stands for the fields that are in scope, under any qualifier.
import Config (Config (Config, name), Flag (Flag, on), config)
import qualified Config as C (Option (..))

qualified C.Option {..} = (key, value) -- expect: type Option a -> (Char, a)
bare key = C.Option { key, value = () } -- expect: type Char -> Option ()
imported Config {..} = name -- expect: type Config -> String

-- A field that is not in scope is neither bound nor filled.
untouched size Config {..} = not size -- expect: type Bool -> Config -> Bool
unfilled off = Flag {..} -- expect: type a -> Flag

-- At the top level, the names must differ from the module's own, and these fields are not its own.
C.Option {..} = C.Option 'a' True
uses = (key, value) -- expect: type (Char, Bool)

-- Those are no local variables, so they fill no field.
empty = C.Option {..} -- expect: type Option a

unimported Config {..} = size -- expect: error scope
unexported Config {..} = secret -- expect: error scope
wrongQualifier C.Option { Config.key = k } = k -- expect: error scope
