//! Random equations and queries.

use fastrand::Rng;

use super::term::{Bindings, FAMILIES, Pair, Query, Term, term};

const CONSTRUCTORS: [(&str, usize); 4] = [("List", 1), ("S", 1), ("P", 2), ("Int", 0)];
const RIGIDS: [&str; 4] = ["a", "b", "c", "d"];
const FLEXIBLES: [&str; 3] = ["?x", "?y", "?z"];

/// Equations that meet GHC's conditions for termination, and do not overlap in an open family.
#[derive(Default)]
pub struct Theory {
    pub equations: Vec<Pair>,
}

impl Theory {
    pub fn text(&self) -> String {
        let families = "type family F a\ntype family G a\ntype family H a b\n\
                        type family K a b c\ntype family C a b where\n";
        let equations = self.equations.iter().map(|(lhs, rhs)| match lhs.head {
            "C" => format!("  {lhs} = {rhs}\n"),
            _ => format!("type instance {lhs} = {rhs}\n"),
        });
        families.to_owned() + &equations.collect::<String>()
    }

    /// Those that hold of any arguments: the open ones, and the first closed one.
    fn unconditional(&self) -> impl Iterator<Item = &Pair> {
        let open = self.equations.iter().filter(|(lhs, _)| lhs.head != "C");
        self.equations.iter().find(|(lhs, _)| lhs.head == "C").into_iter().chain(open)
    }
}

/// What the types of a query may contain, besides constructors, families and rigid variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variables {
    Rigid,
    Applied,
    Flexible,
}

pub struct Generator {
    pub rng: Rng,
}

impl Generator {
    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    pub fn one_in(&mut self, n: u32) -> bool {
        self.rng.u32(..n) == 0
    }

    /// Early entries come up most, so that the parts of a query have to do with one another.
    fn favour<T: Clone>(&mut self, items: &[T]) -> T {
        let count = self.rng.usize(1..=items.len());
        self.pick(&items[..count])
    }

    pub fn theory(&mut self) -> Theory {
        let mut equations = Vec::new();
        for (family, arity) in FAMILIES {
            let position = self.rng.usize(..arity);
            if family == "C" && self.rng.bool() {
                equations.push(self.equation(term("C", [term("p", []), term("p", [])])));
            }
            for (con, width) in CONSTRUCTORS {
                if self.one_in(3) {
                    continue;
                }
                let mut fresh = ["p", "q", "r", "s"].into_iter().map(|name| term(name, []));
                let mut args: Vec<Term> = fresh.by_ref().take(arity - 1).collect();
                args.insert(position, term(con, fresh.take(width)));
                if arity > 1 && self.one_in(5) {
                    let other = (position + 1) % arity;
                    args[other] = term(self.pick(&["List", "S"]), [args[other].clone()]);
                }
                equations.push(self.equation(term(family, args)));
            }
            if family == "C" && self.rng.bool() {
                equations.push(self.equation(term("C", [term("p", []), term("q", [])])));
            }
        }
        Theory { equations }
    }

    fn equation(&mut self, lhs: Term) -> Pair {
        let shape = lhs.args.iter().find(|arg| !arg.args.is_empty());
        let rhs = match shape.filter(|_| self.rng.bool()) {
            // Like `F [p] = [F p]` or `F (S p) = S (S (F p))`, which is what makes a given loopy.
            Some(shape) => {
                let mut rhs = term(shape.head, shape.args.iter().map(|_| self.call(&lhs)));
                if shape.args.len() == 1 && self.one_in(5) {
                    rhs = term(shape.head, [rhs]);
                }
                rhs
            }
            None => self.right_side(&lhs, 2),
        };
        (lhs, rhs)
    }

    fn right_side(&mut self, lhs: &Term, depth: u32) -> Term {
        match self.rng.u32(..if depth == 0 { 2 } else { 4 }) {
            0 => self.pattern_variables(lhs).pop().unwrap_or(term("Int", [])),
            1 => self.call(lhs),
            _ => {
                let (con, width) = self.favour(&CONSTRUCTORS);
                term(con, (0..width).map(|_| self.right_side(lhs, depth - 1)))
            }
        }
    }

    fn pattern_variables(&mut self, lhs: &Term) -> Vec<Term> {
        let mut vars: Vec<Term> =
            lhs.subterms().into_iter().filter(|it| it.is_variable()).cloned().collect();
        self.rng.shuffle(&mut vars);
        vars
    }

    /// A family application that is smaller than `lhs` and has no variable more often.
    fn call(&mut self, lhs: &Term) -> Term {
        let vars = self.pattern_variables(lhs);
        let fits = |&(_, arity): &(&str, usize)| arity <= vars.len() && arity + 1 < lhs.size();
        let own = self.rng.bool().then_some((lhs.head, lhs.args.len()));
        let other = self.favour(&FAMILIES);
        match own.into_iter().chain([other]).find(fits) {
            Some((family, arity)) => term(family, vars.into_iter().take(arity)),
            None => term("Bool", []),
        }
    }

    pub fn ty(&mut self, depth: u32, variables: Variables) -> Term {
        let (head, arity) = match self.rng.u32(..if depth == 0 { 3 } else { 10 }) {
            0 if variables == Variables::Flexible => (self.favour(&FLEXIBLES), 0),
            1 if variables == Variables::Flexible && self.rng.bool() => (self.pick(&FLEXIBLES), 0),
            0..3 => (self.favour(&RIGIDS), 0),
            3 if variables == Variables::Flexible && self.one_in(3) => ("?f", 1),
            3 if variables != Variables::Rigid && self.one_in(3) => (self.pick(&["f", "g"]), 1),
            3..6 => self.favour(&CONSTRUCTORS),
            _ => self.favour(&FAMILIES),
        };
        term(head, (0..arity).map(|_| self.ty(depth - 1, variables)))
    }

    fn application(&mut self, variables: Variables) -> Term {
        let (family, arity) = self.favour(&FAMILIES);
        term(family, (0..arity).map(|_| self.ty(0, variables)))
    }

    /// A third are like `a ~ [F b]` or `a ~ P (F a) (G a)`: loopy alone, or with others.
    fn equality(&mut self, variables: Variables) -> Pair {
        match self.rng.u32(..6) {
            0 | 1 => {
                let (con, width) = self.favour(&CONSTRUCTORS[..3]);
                let rhs = term(con, (0..width).map(|_| self.application(variables)));
                (self.ty(0, variables), rhs)
            }
            2 => (self.ty(0, variables), self.ty(2, variables)),
            3 => (self.application(variables), self.ty(2, variables)),
            4 => (self.application(variables), self.ty(1, variables)),
            _ => (self.ty(2, variables), self.ty(2, variables)),
        }
    }

    pub fn givens(&mut self, variables: Variables) -> Vec<Pair> {
        (0..self.rng.usize(1..=3)).map(|_| self.equality(variables)).collect()
    }

    /// Some wanteds are arbitrary, some true, and some true but for a hole to fill.
    pub fn query(&mut self, theory: &Theory, variables: Variables) -> Query {
        let in_givens = match variables {
            Variables::Flexible if !self.one_in(8) => Variables::Applied,
            _ => variables,
        };
        let mut givens = self.givens(in_givens);
        givens.truncate(self.rng.usize(..8));
        let wanteds = (0..self.rng.usize(1..=3)).map(|_| {
            if givens.is_empty() || self.one_in(3) {
                return self.equality(variables);
            }
            let (lhs, rhs) = self.consequence(theory, &givens, 4);
            if self.rng.bool() {
                return (lhs, rhs);
            }
            let leaf = self.ty(0, variables);
            (lhs.replace(self.rng.usize(..lhs.size()), &leaf), rhs)
        });
        Query { wanteds: wanteds.collect(), givens }
    }

    /// Two types that are equal, as each is up to `steps` rewrites away from a third.
    pub fn consequence(&mut self, theory: &Theory, givens: &[Pair], steps: usize) -> Pair {
        let (context, (seed, _)) = (self.ty(2, Variables::Rigid), self.pick(givens));
        let start = context.replace(self.rng.usize(..context.size()), &seed);
        let mut walk = || {
            let steps = self.rng.usize(1..=steps);
            (0..steps).fold(start.clone(), |ty, _| self.rewrite(theory, givens, ty))
        };
        (walk(), walk())
    }

    /// One step, in either direction, with a given or an equation.
    fn rewrite(&mut self, theory: &Theory, givens: &[Pair], ty: Term) -> Term {
        let mut options = Vec::new();
        for (place, part) in ty.subterms().into_iter().enumerate() {
            for (from, to) in givens.iter().flat_map(both_ways) {
                options.extend((from == part).then(|| (place, to.clone())));
            }
            for (from, to) in theory.unconditional().flat_map(both_ways) {
                let mut bindings = Bindings::new();
                let is_chosen = from.is_family() || self.one_in(8);
                if is_chosen && from.matches(part, &mut bindings) {
                    let mut value = |var| bindings.get(var).cloned().unwrap_or(term("d", []));
                    options.push((place, to.substitute(&mut value)));
                }
            }
        }
        if options.is_empty() || ty.size() > 60 {
            return ty;
        }
        let (place, new) = self.pick(&options);
        ty.replace(place, &new)
    }

    /// The same question in another order and orientation, and with other names.
    pub fn disguise(&mut self, query: &Query) -> Query {
        let (mut rigids, mut flexibles) = (RIGIDS, FLEXIBLES);
        self.rng.shuffle(&mut rigids);
        self.rng.shuffle(&mut flexibles);
        let old = RIGIDS.into_iter().chain(FLEXIBLES);
        let names: Bindings =
            old.zip(rigids.into_iter().chain(flexibles).map(|name| term(name, []))).collect();
        let [givens, wanteds] = [&query.givens, &query.wanteds].map(|pairs| {
            let pairs = pairs.iter().map(|pair| self.pick(&both_ways(pair)));
            let rename = |ty: &Term| ty.substitute(&mut |name| names[name].clone());
            let mut pairs: Vec<Pair> = pairs.map(|(lhs, rhs)| (rename(lhs), rename(rhs))).collect();
            self.rng.shuffle(&mut pairs);
            pairs
        });
        Query { givens, wanteds }
    }
}

fn both_ways((lhs, rhs): &Pair) -> [(&Term, &Term); 2] {
    [(lhs, rhs), (rhs, lhs)]
}
