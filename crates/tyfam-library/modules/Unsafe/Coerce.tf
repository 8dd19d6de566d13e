-- Ways round the type checker.
module Unsafe.Coerce where

-- unsupported (unboxed types): unsafeCoerceAddr, unsafeCoerceUnlifted

unsafeCoerce :: a -> b

data UnsafeEquality a b where
  UnsafeRefl :: UnsafeEquality a a

unsafeEqualityProof :: UnsafeEquality a b
