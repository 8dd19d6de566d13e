-- Two queries that tell the rule orders apart. Try each strategy with
--
--     tyfam solve --trace --strategy NAME examples/queries/05-strategies.tf
--
--     NAME              A        B
--     default           proved   stuck
--     notes             limit    limit
--     new-single        limit    limit
--     flexible-locals   ends     ends
--     lazy-local        proved   limit
--
-- The comments on the queries give the outcomes of `default`.

type family F a
type family G a
type instance F [x] = [F x]

-- A: the wanted is the given itself.
--
-- `notes` applies Top and SubstVar for as long as either fits, and on this given
-- one always does.
-- `new-single` substitutes for `v` first. Top then fires on both sides, and the
-- query is back, about the flattening variable in place of `v`.
-- `flexible-locals` ends after one such round, since it never substitutes for a
-- flexible variable. `lazy-local` compares the two sides before it substitutes,
-- and so finds the proof at once.
?- [F v] ~ v |- [F v] ~ v                         -- expect: proved

-- B: nothing is known about `G`, so there is no proof.
--
-- `lazy-local` runs out of other rules, substitutes after all, and then unfolds
-- the given for ever. `default` sees that the unfolding feeds itself, and stops
-- when the allowance for these wanteds is spent.
?- [F v] ~ v |- [G v] ~ v                         -- expect: stuck
