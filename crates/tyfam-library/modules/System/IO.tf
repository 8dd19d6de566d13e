-- Files and handles.
module System.IO
  ( module System.IO, FilePath, IO, appendFile, getChar, getContents, getLine, interact, print
  , putChar, putStr, putStrLn, readFile, readIO, readLn, writeFile
  ) where

import Data.Ix
import GHC.Exts

data Handle
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode

stdin, stdout, stderr :: Handle

-- Opening and closing

openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
hClose :: Handle -> IO ()

-- Reading. A name that ends in `'` reads everything at once.

hGetChar, hLookAhead :: Handle -> IO Char
hGetLine, hGetContents, hGetContents' :: Handle -> IO String
getContents' :: IO String
readFile' :: FilePath -> IO String
isEOF :: IO Bool
hIsEOF, hReady :: Handle -> IO Bool
hWaitForInput :: Handle -> Int -> IO Bool

-- Writing

hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPrint :: Show a => Handle -> a -> IO ()
hFlush :: Handle -> IO ()

-- Raw bytes

hGetBuf, hGetBufSome, hGetBufNonBlocking, hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hPutBuf :: Handle -> Ptr a -> Int -> IO ()

-- The state of a handle

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice :: Handle -> IO Bool
hGetEcho :: Handle -> IO Bool
hSetEcho, hSetBinaryMode :: Handle -> Bool -> IO ()
hShow :: Handle -> IO String

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
hGetBuffering :: Handle -> IO BufferMode
hSetBuffering :: Handle -> BufferMode -> IO ()

-- Positions and sizes

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
data HandlePosn
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hTell, hFileSize :: Handle -> IO Integer
hSetFileSize :: Handle -> Integer -> IO ()
hGetPosn :: Handle -> IO HandlePosn
hSetPosn :: HandlePosn -> IO ()

-- Encodings

data TextEncoding
utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, latin1, char8 :: TextEncoding
localeEncoding :: TextEncoding
mkTextEncoding :: String -> IO TextEncoding
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hSetEncoding :: Handle -> TextEncoding -> IO ()

-- Line endings

data Newline = LF | CRLF
data NewlineMode = NewlineMode { inputNL :: Newline, outputNL :: Newline }
nativeNewline :: Newline
nativeNewlineMode, universalNewlineMode, noNewlineTranslation :: NewlineMode
hSetNewlineMode :: Handle -> NewlineMode -> IO ()

-- Recursion

fixIO :: (a -> IO a) -> IO a

-- Instances

instance Eq Handle
instance Show Handle

instance Eq IOMode
instance Ord IOMode
instance Show IOMode
instance Read IOMode
instance Enum IOMode
instance Ix IOMode

instance Eq BufferMode
instance Ord BufferMode
instance Show BufferMode
instance Read BufferMode

instance Eq SeekMode
instance Ord SeekMode
instance Show SeekMode
instance Read SeekMode
instance Enum SeekMode
instance Ix SeekMode

instance Eq HandlePosn
instance Show HandlePosn

instance Show TextEncoding

instance Eq Newline
instance Ord Newline
instance Show Newline
instance Read Newline

instance Eq NewlineMode
instance Ord NewlineMode
instance Show NewlineMode
instance Read NewlineMode
