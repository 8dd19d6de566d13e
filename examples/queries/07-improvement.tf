-- Improvement chooses unknowns. It is never part of a proof.
{-# LANGUAGE FunctionalDependencies, TypeFamilyDependencies #-}

class D a b | a -> b
instance D Int Bool
instance D Bool Char

type family G a = r | r -> a
type instance G Int = Bool

-- FunDep, from an instance, and then from another.
?- |- D Int ?x, D ?x ?y                           -- expect: proved

-- FunDep, from a given.
?- D a b |- D a ?x                                -- expect: proved

-- Inject, from an equation and from a given.
?- |- G ?x ~ Bool                                 -- expect: proved
?- G a ~ Int |- G ?x ~ Int                        -- expect: proved

-- Here there is no unknown to choose.
?- D a b, D a c |- b ~ c                          -- expect: stuck
?- G a ~ G b |- a ~ b                             -- expect: stuck
