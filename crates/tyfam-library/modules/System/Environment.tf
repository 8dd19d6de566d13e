-- How the program was started.
module System.Environment where

getArgs :: IO [String]
getProgName :: IO String
getExecutablePath :: IO FilePath
withArgs :: [String] -> IO a -> IO a
withProgName :: String -> IO a -> IO a

-- Environment variables

getEnv :: String -> IO String
lookupEnv :: String -> IO (Maybe String)
getEnvironment :: IO [(String, String)]
setEnv :: String -> String -> IO ()
unsetEnv :: String -> IO ()
