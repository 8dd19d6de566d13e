-- An incoherent choice comes after every equality, and after the class constraints before it.
{-# LANGUAGE FunctionalDependencies, IncoherentInstances, NoPolyKinds, UndecidableInstances #-}

class Pick a r where pick :: a -> r
instance r ~ Int => Pick a r
instance r ~ Bool => Pick Char r

type family Code a where Code Int = Char
code :: a -> Code a
code = undefined

afterFamily :: Int -> Bool
afterFamily n = pick (code n)

class First a r where first :: a -> r
instance (Pick b r, a ~ [b]) => First a r

afterPremise :: Bool
afterPremise = first "a"

notBeforePremise :: Int
notBeforePremise = first "a"   -- expect: error mismatch

class Next a b | a -> b where next :: a -> b
instance Next Int Char

afterDependency :: Int -> Bool
afterDependency n = case next n of c -> pick c

-- With nothing more to learn, the choice is made.
neverKnown n = pick (code undefined) + n   -- expect: type Int -> Int

-- To see that this context is not ambiguous, `Nest b ?s` must wait until it is the given.
class Nest a r
class Layer a r
instance Layer a r => Nest a r
instance (r ~ [s], Nest b s) => Layer (Maybe b) r
