-- Turning text into values.
module Text.Read (module Text.Read, Read(..), ReadPrec, ReadS, lex, read, readParen, reads) where

import Control.Applicative
import Control.Monad
import Internal.Parsing
import Internal.Types

readMaybe :: Read a => String -> Maybe a
readEither :: Read a => String -> Either String a

-- For writing instances. A `ReadPrec` is a parser that knows the precedence around it.

parens :: ReadPrec a -> ReadPrec a
readListDefault :: Read a => ReadS [a]
readListPrecDefault :: Read a => ReadPrec [a]

get :: ReadPrec Char
look :: ReadPrec String
pfail :: ReadPrec a
(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
choice :: [ReadPrec a] -> ReadPrec a

type Prec = Int
minPrec :: Prec
prec :: Prec -> ReadPrec a -> ReadPrec a
step, reset :: ReadPrec a -> ReadPrec a

data Lexeme
  = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
lexP :: ReadPrec Lexeme

-- Other kinds of parser

lift :: ReadP a -> ReadPrec a
readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readPrec_to_S :: ReadPrec a -> Int -> ReadS a

-- Instances

instance Functor ReadPrec
instance Applicative ReadPrec
instance Monad ReadPrec
instance MonadFail ReadPrec
instance Alternative ReadPrec
instance MonadPlus ReadPrec

instance Eq Lexeme
instance Show Lexeme
instance Read Lexeme
