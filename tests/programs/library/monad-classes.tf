import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Writer

type App = ReaderT Bool (StateT Int (ExceptT String (Writer [Char])))

-- The monad determines the type of each effect.
step :: App ()
step = do
  verbose <- ask
  count <- gets show
  when verbose (tell count)
  modify (+ 1) `catchError` \reason -> throwError (reason <> reason)

run :: (Either String Int, String)
run = runWriter (runExceptT (execStateT (runReaderT step True) 0))

tick :: MonadState Int m => m String
tick = show <$> get

strictly :: String
strictly = Strict.evalState tick 0

wrongState :: State Bool String
wrongState = tick   -- expect: error mismatch

mixed :: Strict.State Int ()
mixed = withState id (return ())   -- expect: error mismatch
