-- Throwing and catching exceptions.
module Control.Exception (module Control.Exception, IOException, ioError) where

import Data.Typeable (Typeable)
import Internal.Runtime
import Internal.Types

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String

data SomeException = forall e. Exception e => SomeException e

-- Throwing

throw :: forall (r :: RuntimeRep) a e. Exception e => e -> a
throwIO :: Exception e => e -> IO a
throwTo :: Exception e => ThreadId -> e -> IO ()
assert :: Bool -> a -> a

-- Catching

catch :: Exception e => IO a -> (e -> IO a) -> IO a
handle :: Exception e => (e -> IO a) -> IO a -> IO a
try :: Exception e => IO a -> IO (Either e a)
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
evaluate :: a -> IO a
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a

data Handler a = forall e. Exception e => Handler (e -> IO a)
catches :: IO a -> [Handler a] -> IO a

-- Cleaning up

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
finally, onException :: IO a -> IO b -> IO a

-- Exceptions that come from another thread, and holding them off

data SomeAsyncException = forall e. Exception e => SomeAsyncException e
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionFromException :: Exception e => SomeException -> Maybe e
mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
allowInterrupt :: IO ()
getMaskingState :: IO MaskingState

-- What `error` throws. In GHC, `ErrorCall` is a pattern synonym that covers the one constructor.

data ErrorCall = ErrorCall String
-- unsupported (pattern synonyms): ErrorCall(ErrorCallWithLocation)

-- What a faulty program throws

data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
data ArrayException = IndexOutOfBounds String | UndefinedElement String
newtype AssertionFailed = AssertionFailed String
newtype PatternMatchFail = PatternMatchFail String
newtype NoMethodError = NoMethodError String
newtype RecConError = RecConError String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
newtype TypeError = TypeError String

-- What the run-time system throws

data NonTermination = NonTermination
data Deadlock = Deadlock
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
data NestedAtomically = NestedAtomically
data AllocationLimitExceeded = AllocationLimitExceeded
newtype CompactionFailed = CompactionFailed String

-- Instances

instance Exception IOException

instance Show SomeException
instance Exception SomeException

instance Functor Handler

instance Show SomeAsyncException
instance Exception SomeAsyncException

instance Eq AsyncException
instance Ord AsyncException
instance Show AsyncException
instance Exception AsyncException

instance Eq MaskingState
instance Show MaskingState

instance Eq ErrorCall
instance Ord ErrorCall
instance Show ErrorCall
instance Exception ErrorCall

instance Eq ArithException
instance Ord ArithException
instance Show ArithException
instance Exception ArithException

instance Eq ArrayException
instance Ord ArrayException
instance Show ArrayException
instance Exception ArrayException

instance Show AssertionFailed
instance Exception AssertionFailed

instance Show PatternMatchFail
instance Exception PatternMatchFail

instance Show NoMethodError
instance Exception NoMethodError

instance Show RecConError
instance Exception RecConError

instance Show RecSelError
instance Exception RecSelError

instance Show RecUpdError
instance Exception RecUpdError

instance Show TypeError
instance Exception TypeError

instance Show NonTermination
instance Exception NonTermination

instance Show Deadlock
instance Exception Deadlock

instance Show BlockedIndefinitelyOnMVar
instance Exception BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnSTM
instance Exception BlockedIndefinitelyOnSTM

instance Show NestedAtomically
instance Exception NestedAtomically

instance Show AllocationLimitExceeded
instance Exception AllocationLimitExceeded

instance Show CompactionFailed
instance Exception CompactionFailed
