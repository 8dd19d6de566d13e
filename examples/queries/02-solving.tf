-- Solving with Top, SubstFam and SubstVar, then finalising with Unify.

type family F a
type instance F Int = [Int]

-- Top rewrites an application with an equation of its family.
?- |- F Int ~ [?x]                                -- expect: proved ?x := Int
?- |- F Int ~ Maybe ?x                            -- expect: refuted

-- It matches and never unifies. That `F` has one equation today is no reason
-- to choose `?x := Int`.
?- |- F ?x ~ [Int]                                -- expect: stuck

-- SubstVar replaces a variable, and that may let Top fire.
?- a ~ Int |- F a ~ [Int]                         -- expect: proved

-- SubstFam: two equalities for one application have equal right-hand sides.
?- F a ~ Maybe b |- F a ~ Maybe ?x                -- expect: proved ?x := b
?- F a ~ Maybe b, F a ~ Maybe Char |- b ~ Char    -- expect: proved

-- SubstFam is needed between wanteds too. Neither of these matches the
-- equation. Together they give `[?d] ~ [Int]`; then SubstVar makes the one that
-- remains `F Int ~ [Int]`, and Top finishes it.
?- |- F ?d ~ [?d], F ?d ~ [Int]                   -- expect: proved ?d := Int

-- Unify binds a flexible variable from a wanted. A rigid variable is never
-- bound: only a given can say what it equals.
?- |- ?x ~ Int                                    -- expect: proved ?x := Int
?- |- a ~ Int                                     -- expect: stuck
?- a ~ Int |- a ~ Int                             -- expect: proved

-- A wanted on a rigid variable still rewrites other wanteds. Inference needs
-- this to find `?x` before it quantifies over the residual `a ~ [Int]`.
?- |- a ~ [?x], a ~ [Int]                         -- expect: stuck ?x := Int

-- Substituting carelessly, these would rewrite one another for ever. One total
-- order on variables orients them all the same way.
?- |- a ~ c, a ~ b, c ~ a                         -- expect: stuck
?- |- b ~ c, b ~ a, a ~ b, c ~ a                  -- expect: stuck

-- Two of the equalities, as givens, prove the rest.
?- a ~ b, b ~ c |- b ~ c, b ~ a, a ~ b, c ~ a     -- expect: proved
