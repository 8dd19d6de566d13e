-- Formatting in the style of C. The type that is expected of `printf` says how many arguments it
-- takes, and whether it gives a string or prints one.
module Text.Printf where

import Data.Int
import Data.Kind
import Data.Text
import Data.Word
import Numeric.Natural
import System.IO

printf :: PrintfType r => String -> r
hPrintf :: HPrintfType r => Handle -> String -> r

class PrintfType (t :: Type)
class HPrintfType (t :: Type)
class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

-- Formatting a type of your own

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser

type FieldFormatter = FieldFormat -> ShowS
type ModifierParser = String -> FormatParse

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int, fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment, fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool, fmtModifiers :: String, fmtChar :: Char
  }
data FormatAdjustment = LeftAdjust | ZeroPad
data FormatSign = SignPlus | SignSpace
data FormatParse = FormatParse { fpModifiers :: String, fpChar :: Char, fpRest :: String }

vFmt :: Char -> FieldFormat -> FieldFormat
formatChar :: Char -> FieldFormatter
formatString :: IsChar a => [a] -> FieldFormatter
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInteger :: Integer -> FieldFormatter
formatRealFloat :: RealFloat a => a -> FieldFormatter

perror :: String -> a
errorBadFormat :: Char -> a
errorShortFormat, errorMissingArgument, errorBadArgument :: a

-- Instances

instance PrintfArg Char
instance PrintfArg Double
instance PrintfArg Float
instance PrintfArg Int
instance PrintfArg Int16
instance PrintfArg Int32
instance PrintfArg Int64
instance PrintfArg Int8
instance PrintfArg Integer
instance PrintfArg Natural
instance PrintfArg Text
instance PrintfArg Word
instance PrintfArg Word16
instance PrintfArg Word32
instance PrintfArg Word64
instance PrintfArg Word8
instance IsChar c => PrintfArg [c]

instance a ~ () => PrintfType (IO a)
instance IsChar c => PrintfType [c]
instance (PrintfArg a, PrintfType r) => PrintfType (a -> r)

instance a ~ () => HPrintfType (IO a)
instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r)

instance IsChar Char
