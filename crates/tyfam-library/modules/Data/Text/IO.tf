-- Input and output of `Text`. Import it qualified.
module Data.Text.IO where

import Data.Text
import System.IO

-- Files

readFile :: FilePath -> IO Text
writeFile, appendFile :: FilePath -> Text -> IO ()

-- The standard handles

getLine, getContents :: IO Text
putStr, putStrLn :: Text -> IO ()
interact :: (Text -> Text) -> IO ()

-- Any handle

hGetLine, hGetContents, hGetChunk :: Handle -> IO Text
hPutStr, hPutStrLn :: Handle -> Text -> IO ()
