import Control.Exception
import System.Exit

data Failure = Failure String deriving Show
instance Exception Failure

guarded :: IO Int
guarded = evaluate (throw (Failure "no")) `catches`
  [Handler (\(Failure _) -> pure 1), Handler (\(ErrorCall text) -> die text)]

attempt :: IO (Either SomeException ())
attempt = try (throwIO ExitSuccess)

data Mute = Mute
instance Exception Mute   -- expect: error no-instance

any' :: IO ()
any' = pure () `catch` \_ -> pure ()   -- expect: error ambiguous
