-- The arguments differ in kind, so what is unified beside the clash is ill kinded.
?- |- n ?x ~ ?x ?y   -- expect: refuted
