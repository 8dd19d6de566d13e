-- Information flows from givens to wanteds, and never back.

type family F a
type family G a
type family H a

-- The given flattens to `G Int ~ b`, `F b ~ a` and `F [Int] ~ a`. SubstFam
-- turns the wanteds into `b ~ [Int]` and `H a ~ Bool`, and there they stay.
?- F [Int] ~ F (G Int) |- G Int ~ [Int], H (F [Int]) ~ Bool   -- expect: stuck

-- The second wanted follows once something is known about `H`, even about a
-- different spelling of its argument.
?- F [Int] ~ F (G Int), H (F (G Int)) ~ Bool |- H (F [Int]) ~ Bool   -- expect: proved

-- The first does not: it would need `F` to be injective.
?- F [Int] ~ F (G Int) |- G Int ~ [Int]           -- expect: stuck

-- The other direction is congruence, which always holds.
?- G Int ~ [Int] |- F [Int] ~ F (G Int)           -- expect: proved

-- Givens rewrite one another.
?- a ~ [b], F a ~ Int, b ~ Char |- F [Char] ~ Int   -- expect: proved

-- A wanted may rewrite a wanted, but two cannot prove each other.
?- |- F a ~ Int, Int ~ F a                        -- expect: stuck

-- A given is not a hint: `?x := a` would do, but the solver does not guess.
?- F a ~ Int |- F ?x ~ Int                        -- expect: stuck

-- When another wanted settles `?x`, the given applies.
?- F a ~ Int |- F ?x ~ Int, [?x] ~ [a]            -- expect: proved ?x := a
