-- The part of GHC's own extensions that needs no unboxed type.
module GHC.Exts
  ( module GHC.Exts, Char, Coercible, Constraint, Double, Down(..), FUN, Float, Int, IsString(..)
  , RealWorld, Word, type (~~), coerce, seq
  ) where

import Control.Applicative
import Control.Monad.ST
import Data.Coerce
import Data.Kind
import Data.Ord
import Data.String
import Data.Type.Equality
import qualified Internal.Types as Internal

-- unsupported (unboxed types): TYPE, BCO, INT64, WORD64, Ptr(Ptr), FunPtr(FunPtr)
-- unsupported (unboxed types): RuntimeRep(LiftedRep, UnliftedRep, VecRep, TupleRep, SumRep)
-- unsupported (unboxed types): RuntimeRep(IntRep, Int8Rep, Int16Rep, Int32Rep, Int64Rep, AddrRep)
-- unsupported (unboxed types): RuntimeRep(WordRep, Word8Rep, Word16Rep, Word32Rep, Word64Rep)
-- unsupported (unboxed types): RuntimeRep(FloatRep, DoubleRep)
-- unsupported (unboxed types): VecCount(Vec2, Vec4, Vec8, Vec16, Vec32, Vec64)
-- unsupported (unboxed types): VecElem(Int8ElemRep, Int16ElemRep, Int32ElemRep, Int64ElemRep)
-- unsupported (unboxed types): VecElem(Word8ElemRep, Word16ElemRep, Word32ElemRep, Word64ElemRep)
-- unsupported (unboxed types): VecElem(FloatElemRep, DoubleElemRep)
-- unsupported (unboxed types): (+#), (-#), (*#), (==#), (/=#), (<#), (<=#), (>#), (>=#)
-- unsupported (unboxed types): (+##), (-##), (*##), (/##), (**##)
-- unsupported (unboxed types): (==##), (/=##), (<##), (<=##), (>##), (>=##)

-- A type of any kind, about which nothing is known
type family Any :: k where {}

-- Types that can be written as lists

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]

-- Lists

the :: Eq a => [a] -> a
sortWith :: Ord b => (a -> b) -> [a] -> [a]
groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]

-- Hints to the optimiser

inline, noinline, lazy :: a -> a
oneShot :: forall (q :: Internal.RuntimeRep) (r :: Internal.RuntimeRep) a b. (a -> b) -> a -> b
magicDict :: a
data SPEC = SPEC | SPEC2
data SpecConstrAnnotation = NoSpecConstr | ForceSpecConstr

-- Debugging

breakpoint :: a -> a
breakpointCond :: Bool -> a -> a
traceEvent :: String -> IO ()
currentCallStack :: IO [String]

-- The machine

data Ptr (a :: Type)
type role Ptr phantom
data FunPtr (a :: Type)
type role FunPtr phantom
maxTupleSize :: Int

-- Instances

instance IsList (ZipList a) where
  type Item (ZipList a) = a
instance IsList [a] where
  type Item [a] = a
instance Eq SpecConstrAnnotation
instance Eq (Ptr a)
instance Ord (Ptr a)
instance Show (Ptr a)
instance Eq (FunPtr a)
instance Ord (FunPtr a)
instance Show (FunPtr a)
