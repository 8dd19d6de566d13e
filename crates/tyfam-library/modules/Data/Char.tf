-- Unicode characters.
module Data.Char (module Data.Char, Char) where

import Data.Ix

-- Tests

isAlpha, isLetter, isLower, isUpper, isAlphaNum, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isNumber, isSpace, isSeparator, isPunctuation, isSymbol, isMark, isPrint, isControl :: Char -> Bool
isAscii, isAsciiLower, isAsciiUpper, isLatin1 :: Char -> Bool

-- Conversions

toLower, toUpper, toTitle :: Char -> Char
ord, digitToInt :: Char -> Int
chr, intToDigit :: Int -> Char

-- As in a literal, with escapes

showLitChar :: Char -> ShowS
readLitChar :: ReadS Char
lexLitChar :: ReadS String

-- Unicode's categories

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned

generalCategory :: Char -> GeneralCategory

-- Instances

instance Eq GeneralCategory
instance Ord GeneralCategory
instance Show GeneralCategory
instance Read GeneralCategory
instance Enum GeneralCategory
instance Bounded GeneralCategory
instance Ix GeneralCategory
