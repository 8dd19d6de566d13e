-- Equations that break a declared injectivity.
{-# LANGUAGE TypeFamilyDependencies #-}

type family Same a = r | r -> a
type instance Same Int = Bool
type instance Same Char = Bool                    -- expect: error invalid-declaration

type family Loses a = r | r -> a
type instance Loses [a] = Int                     -- expect: error invalid-declaration

type family Bare a = r | r -> a
type instance Bare [a] = a                        -- expect: error invalid-declaration

-- Only an infinite type makes these meet, and a family can stand for one.
type family Z a = r | r -> a
type instance Z [a] = (a, a)
type instance Z (Maybe b) = (b, [b])              -- expect: error invalid-declaration
