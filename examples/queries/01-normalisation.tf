-- Normalisation: Triv, Decomp, Swap, OccursCheck and Flatten.
--
-- A query is `?- givens |- wanteds`. `a` is rigid and `?x` is flexible. Run
-- `tyfam solve --trace` on this file to watch the rules fire.

type family F a
type family G a

-- Triv drops an equality whose sides are the same.
?- |- [a] ~ [a]                                   -- expect: proved

-- Decomp splits applications, whatever stands at the head.
?- |- Either ?x Bool ~ Either Char ?y             -- expect: proved ?x := Char; ?y := Bool
?- |- ?m ?x ~ Either Int Bool                     -- expect: proved ?m := Either Int; ?x := Bool
?- (a, b) ~ (Int, Bool) |- b ~ Bool               -- expect: proved

-- Different constructors never become equal.
?- |- Maybe ?x ~ [?x]                             -- expect: refuted

-- Among the givens, such a clash means that the code cannot be reached.
?- Maybe a ~ [a] |- a ~ Int                       -- expect: inaccessible

-- Decomp never splits a family application: `F` may send two types to one.
?- F a ~ F b |- a ~ b                             -- expect: stuck
?- |- F ?x ~ F Char                               -- expect: stuck

-- Swap turns an equality round, to put a variable or a family on the left.
?- |- Maybe Int ~ ?x                              -- expect: proved ?x := Maybe Int
?- Int ~ F a |- F a ~ Int                         -- expect: proved

-- Between a rigid and a flexible variable, the flexible one goes left.
?- |- a ~ ?x                                      -- expect: proved ?x := a

-- OccursCheck: no finite type contains itself.
?- |- ?x ~ Maybe ?x                               -- expect: refuted
?- a ~ Maybe a |- a ~ Int                         -- expect: inaccessible

-- The check runs again after each substitution, which exposes longer cycles.
?- |- ?x ~ Maybe ?y, ?y ~ [?x]                    -- expect: refuted

-- Flatten names each nested application. The given here becomes `G a ~ b` and
-- `F b ~ Int`, for a new `b` that never shows in an answer.
?- F (G a) ~ Int, G a ~ Bool |- F Bool ~ Int      -- expect: proved
?- F a ~ Int |- Maybe [F a] ~ Maybe [Int]         -- expect: proved
