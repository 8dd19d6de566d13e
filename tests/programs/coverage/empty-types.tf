-- An empty type still has bottom, unless the value has been evaluated.

import Data.Void

data Strict a = None | Some !a
newtype Wrapped = Wrapped Void
data Both = Both !Int !Wrapped
data Endless = Endless !Endless

data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool

data IsChar a where IsChar :: IsChar Char

strict :: Strict Void -> Int
strict None = 0

lazy :: Maybe Void -> Int
lazy Nothing = 0 -- expect: warning incomplete

banged :: Maybe Void -> Int
banged (Just !_) = 1 -- expect: warning redundant
banged _ = 0

through :: Strict Both -> Int
through None = 0

primitive :: Strict Int -> Int
primitive None = 0 -- expect: warning incomplete

function :: Strict (Void -> Void) -> Int
function None = 0 -- expect: warning incomplete

recursive :: Strict Endless -> Int
recursive None = 0 -- expect: warning incomplete

indexed :: Strict (Ty Char) -> Int
indexed None = 0

-- The field is found to be empty only after the second match.
later :: Strict (Ty a) -> Maybe (IsChar a) -> Int
later None _ = 0
later (Some _) Nothing = 1
later (Some _) (Just IsChar) = 2 -- expect: warning redundant

unevaluated :: Void -> Int
unevaluated _ = 0

ignored :: Void -> Bool -> Int
ignored _ True = 0 -- expect: warning incomplete

unwrapped :: Wrapped -> Bool -> Int
unwrapped (Wrapped _) True = 0
unwrapped (Wrapped _) False = 1

void :: Void -> a
void v = case v of {}

wrapped :: Wrapped -> a
wrapped v = case v of {}

bool :: Bool -> a
bool v = case v of {} -- expect: warning incomplete

int :: Int -> a
int v = case v of {} -- expect: warning incomplete

variable v = case v of {} -- expect: warning incomplete
