-- The binding has no Core, since one of its variables has no type.
negation :: []   -- expect: error kind
(negation, unit) = (not, ())

pair = (unit, unit)
