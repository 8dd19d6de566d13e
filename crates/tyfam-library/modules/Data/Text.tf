-- Packed Unicode text. Import it qualified.
module Data.Text where

import Data.String
import GHC.Exts

infixr 5 `cons`

data Text

-- Building

pack :: String -> Text
unpack :: Text -> String
empty :: Text
singleton :: Char -> Text
cons :: Char -> Text -> Text
snoc :: Text -> Char -> Text
append :: Text -> Text -> Text
concat :: [Text] -> Text
replicate :: Int -> Text -> Text
unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
copy :: Text -> Text

-- Asking

null :: Text -> Bool
length :: Text -> Int
compareLength :: Text -> Int -> Ordering
head, last, maximum, minimum :: Text -> Char
index :: Text -> Int -> Char
elem :: Char -> Text -> Bool
any, all :: (Char -> Bool) -> Text -> Bool
find :: (Char -> Bool) -> Text -> Maybe Char
findIndex :: (Char -> Bool) -> Text -> Maybe Int
count :: Text -> Text -> Int
isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool

-- Parts

tail, init :: Text -> Text
uncons :: Text -> Maybe (Char, Text)
unsnoc :: Text -> Maybe (Text, Char)
take, takeEnd, drop, dropEnd :: Int -> Text -> Text
takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
filter :: (Char -> Bool) -> Text -> Text
strip, stripStart, stripEnd :: Text -> Text
stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)

-- Splitting and joining

splitAt :: Int -> Text -> (Text, Text)
span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOnAll :: Text -> Text -> [(Text, Text)]
splitOn :: Text -> Text -> [Text]
split :: (Char -> Bool) -> Text -> [Text]
chunksOf :: Int -> Text -> [Text]
lines, words, group, inits, tails :: Text -> [Text]
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
unlines, unwords :: [Text] -> Text
intercalate :: Text -> [Text] -> Text

-- Transforming

map :: (Char -> Char) -> Text -> Text
reverse, toLower, toUpper, toTitle, toCaseFold :: Text -> Text
replace :: Text -> Text -> Text -> Text
intersperse :: Char -> Text -> Text
transpose :: [Text] -> [Text]
justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
zip :: Text -> Text -> [(Char, Char)]
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text

-- Folding

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldr :: (Char -> a -> a) -> a -> Text -> a
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
concatMap :: (Char -> Text) -> Text -> Text
scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)

-- Instances

instance Eq Text
instance Ord Text
instance Show Text
instance Read Text
instance Semigroup Text
instance Monoid Text
instance IsString Text
instance IsList Text where
  type Item Text = Char
