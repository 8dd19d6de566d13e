-- Mutable variables in `IO`. A name that ends in `'` evaluates the new value.
module Data.IORef where

import Data.Kind
import Internal.Runtime

data IORef (a :: Type)
type role IORef representational

newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a
writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
mkWeakIORef :: IORef a -> IO () -> IO (Weak (IORef a))

-- Instances

instance Eq (IORef a)
