-- Loopy equalities: a variable that occurs under a family on the other side.
--
-- `[F v] ~ v` is no occurs-check failure, since `F v` might not mention `v`.
-- It normalises to `v ~ [a]` and `F v ~ a`. SubstVar makes that `F [a] ~ a`,
-- and Top makes it `[F a] ~ a`: the same given again, about a new variable.

type family F a
type family G a
type instance F [x] = [F x]

-- The solver unfolds such a given only as far as the wanteds need. GHC 9.0.2
-- overflows its stack on the last two.
?- [F v] ~ v |- v ~ [?x]                          -- expect: proved
?- [F v] ~ v |- v ~ [[F (F v)]]                   -- expect: proved
?- [F v] ~ v |- v ~ [[[F (F (F v))]]]             -- expect: proved

-- The loop may start from a family equality as well.
?- F [a] ~ a |- a ~ [F a]                         -- expect: proved

-- When no unfolding helps, the solver stops. The outcome is never `limit`.
?- [F v] ~ v |- G v ~ Int                         -- expect: stuck

-- A wanted can be loopy too. No finite type solves this one.
?- |- [F ?x] ~ ?x                                 -- expect: stuck

-- The same shape with another family has a solution, which is why an
-- occurrence under a family cannot be refuted.
type family Flag a
type instance Flag [x] = Bool

?- |- [Flag ?x] ~ ?x                              -- expect: proved ?x := [Bool]
?- [Flag v] ~ v |- v ~ [Bool]                     -- expect: proved
