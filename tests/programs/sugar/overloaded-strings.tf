{-# LANGUAGE OverloadedStrings #-}
import Data.String
import Data.Text (Text)

data Name = Name | Other deriving Eq
instance IsString Name where fromString _ = Name
data Opaque = Opaque
instance IsString Opaque where fromString _ = Opaque

general () = "a" -- expect: type IsString a => () -> a
matched "a" = 'a' -- expect: type (IsString a, Eq a) => a -> Char
matched _ = 'b'
several = ("a" :: Text, "b" :: Name, map succ "c") -- expect: type (Text, Name, [Char])

-- A string that nothing determines is a `String`.
defaulted = "a" -- expect: type String
printed = print ("a" <> "b")

-- At `String`, a literal is a list. At any other type it is compared with `==`.
list :: Maybe String -> Int
list (Just "") = 0
list (Just (_ : _)) = 1
list Nothing = 2

text :: Text -> Int
text "" = 0 -- expect: warning incomplete
text "a" = 1
text "a" = 2 -- expect: warning redundant

name :: Name -> Int
name "a" = 0
name Name = 1
name Other = 2

number = "a" :: Int -- expect: error no-instance
numbers = "a" :: [Int] -- expect: error mismatch
opaque = \case { "a" -> (); Opaque -> () } -- expect: error no-instance
size = length "abc" -- expect: error no-instance
