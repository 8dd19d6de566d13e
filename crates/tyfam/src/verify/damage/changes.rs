//! The kinds of damage. Each changes one place, or gives up if it finds none where it is sure.

use fastrand::Rng;
use tyfam_core::{
    Argument, Binder, Claim, Expr, Home, Pat, Program, Proof, Shape, Step, Term, Type, Variable,
};

use super::places::Places;

type Damage = fn(&mut Program, &Places, &mut Rng) -> Option<()>;

pub const DAMAGES: [(&str, Damage); 17] = [
    ("drop a cast", |program, places, rng| {
        term(program, places, rng, |program, expr, _| match expr {
            Expr::Cast(inner, coercion) if has_distinct_sides(program, coercion) => {
                Some(program.terms[inner].clone())
            }
            _ => None,
        })
    }),
    ("drop the last argument", |program, places, rng| {
        term(program, places, rng, |_, expr, _| {
            let Expr::Apply(function, arguments) = expr else { return None };
            Some(Expr::Apply(function, arguments.split_last()?.1.into()))
        })
    }),
    ("drop the binder of a lambda", |program, places, rng| {
        term(program, places, rng, |_, expr, rng| {
            let Expr::Lambda(binders, body) = expr else { return None };
            Some(Expr::Lambda(without_one(&binders, rng)?, body))
        })
    }),
    ("swap two type arguments", |program, places, rng| {
        type_arguments(program, places, rng, |_, types, rng| {
            types.swap(0, rng.usize(..types.len()))
        })
    }),
    ("replace a type argument by a list of it", |program, places, rng| {
        type_arguments(program, places, rng, |program, types, rng| {
            let at = rng.usize(..types.len());
            types[at] = program.types.apply(Type::LIST, &[types[at]]);
        })
    }),
    ("swap two dictionaries", |program, places, rng| {
        term(program, places, rng, |program, expr, _| {
            let Expr::Apply(function, mut arguments) = expr else { return None };
            let at = arguments.windows(2).position(|pair| match *pair {
                [Argument::Evidence(a), Argument::Evidence(b)] => differ(program, a, b),
                _ => false,
            })?;
            arguments.swap(at, at + 1);
            Some(Expr::Apply(function, arguments))
        })
    }),
    ("use a global of another type", |program, places, rng| {
        term(program, places, rng, |program, expr, rng| {
            let Expr::Var(var) = expr else { return None };
            let is_other = |it: &Variable| {
                it.home != Home::Local && !program.types.are_equal(it.ty, program.vars[var].ty)
            };
            let others = Vec::from_iter(program.vars.iter().filter(|it| is_other(it.1)));
            Some(Expr::Var(rng.choice(others)?.0))
        })
    }),
    ("use a local that nothing binds", |program, places, rng| {
        term(program, places, rng, |program, expr, _| {
            let Expr::Var(var) = expr else { return None };
            Some(Expr::Var(program.vars.push(Variable { home: Home::Local, ..program.vars[var] })))
        })
    }),
    ("drop a sym", |program, places, rng| {
        proof(program, places, rng, |program, step, _| match step {
            Step::Sym(it) if has_distinct_sides(program, it) => Some(program.proofs[it].clone()),
            _ => None,
        })
    }),
    ("drop half of a chain", |program, places, rng| {
        proof(program, places, rng, |program, step, rng| {
            let Step::Trans(first, second) = step else { return None };
            let (kept, dropped) = if rng.bool() { (first, second) } else { (second, first) };
            has_distinct_sides(program, dropped).then(|| program.proofs[kept].clone())
        })
    }),
    ("cite another axiom", |program, places, rng| {
        proof(program, places, rng, |program, step, rng| {
            let Step::Axiom(id, types) = step else { return None };
            let axiom = program.axioms[id];
            let siblings =
                Vec::from_iter(program.axioms.iter().filter(|it| it.1.family == axiom.family));
            let (other, &sibling) = rng.choice(siblings)?;
            are_distinct(program, (axiom.ty, &types), (sibling.ty, &types))
                .then_some(Step::Axiom(other, types))
        })
    }),
    ("cite another instance", |program, places, rng| {
        proof(program, places, rng, |program, step, rng| {
            let Step::Instance(id, types, context) = step else { return None };
            let (other, &instance) = rng.choice(Vec::from_iter(program.instances.iter()))?;
            are_distinct(program, (program.instances[id].ty, &types), (instance.ty, &types))
                .then_some(Step::Instance(other, types, context))
        })
    }),
    ("cite a given of something else", |program, places, rng| {
        proof(program, places, rng, |program, step, rng| {
            let (Step::Given(given), &(other, _)) = (step, rng.choice(&places.givens)?) else {
                return None;
            };
            (!program.types.are_equal(program.givens[given], program.givens[other]))
                .then_some(Step::Given(other))
        })
    }),
    ("cite a given that nothing binds", |program, places, rng| {
        proof(program, places, rng, |program, step, _| {
            let Step::Given(given) = step else { return None };
            Some(Step::Given(program.givens.push(program.givens[given])))
        })
    }),
    ("end the scope of a given by a lazy pattern", |program, places, rng| {
        pattern(program, places, rng, |program, pat, _| {
            let Pat::Constructor(destructor) = &pat else { return None };
            let is_needed = |it: &Binder| matches!(*it, Binder::Evidence(it) if places.givens.contains(&(it, false)));
            destructor.binders.iter().any(is_needed).then(|| Pat::Lazy(program.patterns.push(pat)))
        })
    }),
    ("drop the binder of a pattern", |program, places, rng| {
        pattern(program, places, rng, |_, pat, rng| {
            let Pat::Constructor(mut destructor) = pat else { return None };
            destructor.binders = without_one(&destructor.binders, rng)?;
            Some(Pat::Constructor(destructor))
        })
    }),
    ("match a list of one of the universals", |program, places, rng| {
        pattern(program, places, rng, |program, pat, _| {
            let Pat::Constructor(mut destructor) = pat else { return None };
            let last = destructor.universals.last_mut()?;
            *last = program.types.apply(Type::LIST, &[*last]);
            Some(Pat::Constructor(destructor))
        })
    }),
];

/// Replaces one of the `places` of `table`, at random among those for which `change` has a result.
macro_rules! replacer {
    ($name:ident, $table:ident, $node:ty) => {
        fn $name(
            program: &mut Program,
            places: &Places,
            rng: &mut Rng,
            change: impl Fn(&mut Program, $node, &mut Rng) -> Option<$node>,
        ) -> Option<()> {
            let mut ids = places.$table.clone();
            rng.shuffle(&mut ids);
            ids.into_iter().find_map(|id| {
                let node = program.$table[id].clone();
                program.$table[id] = change(program, node, rng)?;
                Some(())
            })
        }
    };
}

replacer!(term, terms, Expr);
replacer!(proof, proofs, Step);
replacer!(pattern, patterns, Pat);

/// Changes the first type arguments of a name, so that it has another type.
fn type_arguments(
    program: &mut Program,
    places: &Places,
    rng: &mut Rng,
    change: fn(&mut Program, &mut [Type], &mut Rng),
) -> Option<()> {
    term(program, places, rng, |program, expr, rng| {
        let Expr::Apply(function, mut arguments) = expr else { return None };
        let as_type = |it: &Argument| if let Argument::Type(ty) = *it { Some(ty) } else { None };
        let old = Vec::from_iter(arguments.iter().map_while(as_type));
        let (general, mut new) = (type_of_name(program, function)?, old.clone());
        (!new.is_empty()).then(|| change(program, &mut new, rng))?;
        arguments.iter_mut().zip(&new).for_each(|(it, &ty)| *it = Argument::Type(ty));
        are_distinct(program, (general, &old), (general, &new))
            .then_some(Expr::Apply(function, arguments))
    })
}

fn type_of_name(program: &Program, term: Term) -> Option<Type> {
    match program.terms[term] {
        Expr::Var(var) => Some(program.vars[var].ty),
        Expr::Constructor(id) => Some(program.constructors[id].ty),
        _ => None,
    }
}

fn without_one(binders: &[Binder], rng: &mut Rng) -> Option<Box<[Binder]>> {
    let at = rng.choice(0..binders.len())?;
    Some([&binders[..at], &binders[at + 1..]].concat().into())
}

/// Whether two polytypes differ, each at its arguments. Only the first need take them.
fn are_distinct(program: &mut Program, a: (Type, &[Type]), b: (Type, &[Type])) -> bool {
    let [a, b] = [a, b].map(|(general, arguments)| {
        arguments.iter().try_fold(general, |ty, &argument| {
            let Shape::Forall(_, _, body) = program.types.shape(ty) else { return None };
            let body = program.types.instantiate(body, &[argument]);
            Some(program.types.nameless(body))
        })
    });
    a.is_some() && a != b
}

/// Whether two dictionaries are surely of different constraints. No two instances here overlap.
fn differ(program: &Program, a: Proof, b: Proof) -> bool {
    match (&program.proofs[a], &program.proofs[b]) {
        (&Step::Given(a), &Step::Given(b)) => {
            !program.types.are_equal(program.givens[a], program.givens[b])
        }
        (Step::Instance(a, ..), Step::Instance(b, ..)) => a != b,
        _ => false,
    }
}

/// Whether `proof` surely equates two different types. No equation here has two equal sides.
fn has_distinct_sides(program: &Program, proof: Proof) -> bool {
    let is_distinct = |&it: &Proof| has_distinct_sides(program, it);
    match &program.proofs[proof] {
        &Step::Given(given) => match program.types.claim(program.givens[given]) {
            Claim::Equal(left, right) => !program.types.are_equal(left, right),
            Claim::Holds(_) => false,
        },
        Step::Axiom(..) => true,
        Step::Sym(it) | Step::Forall(_, it) => is_distinct(it),
        Step::App(a, b) | Step::Implies(a, b) => is_distinct(a) || is_distinct(b),
        Step::Family(_, arguments) => arguments.iter().any(is_distinct),
        _ => false,
    }
}
