-- Ending the program.
module System.Exit where

import Control.Exception

data ExitCode = ExitSuccess | ExitFailure Int

exitWith :: ExitCode -> IO a
exitSuccess, exitFailure :: IO a
die :: String -> IO a

-- Instances

instance Eq ExitCode
instance Ord ExitCode
instance Show ExitCode
instance Read ExitCode
instance Exception ExitCode
