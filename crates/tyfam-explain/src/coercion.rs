//! Why one type cannot be coerced to another.

use tyfam_base::{Code, Span};
use tyfam_infer::result::{Failure, Need, Reason};
use tyfam_infer::{Nominality, why_nominal};
use tyfam_resolve::tree::Con;
use tyfam_solver::{is_circular_coercion, is_endless_newtype, unwrapped};
use tyfam_types::{Intrinsic, Level, Predicate, Role, Sort, Type, View};

use crate::draft::Draft;
use crate::triage::Mistake;

/// How many pairs of parts are searched for the nominal argument.
const MOST_PAIRS: usize = 256;

type Sides = [Type; 2];

impl Draft<'_, '_, '_> {
    /// The two types of the `Coercible` that was asked for, or else of the one that is left.
    pub fn coerced_sides(&mut self, failure: &Failure) -> Option<Sides> {
        let asked = match failure.cause.reason {
            Reason::Constraint { constraint, .. } => self.sides(constraint),
            Reason::Fit { .. } => None,
        };
        asked.or_else(|| self.sides(failure.wanted.predicate.types().next()?))
    }

    fn sides(&mut self, constraint: Type) -> Option<Sides> {
        let constraint = self.store.zonk(constraint);
        let constraint = self.store.shallow(constraint);
        match self.store.as_intrinsic(constraint)? {
            (Intrinsic::Coercible, &[_, from, to]) => Some([from, to]),
            _ => None,
        }
    }

    pub fn coercion(&mut self, mistake: &Mistake, whole: Sides, all: &[Failure]) -> (Code, String) {
        let failure = &mistake.first;
        let parts = match failure.wanted.predicate {
            Predicate::Equal(left, right) => [left, right],
            Predicate::Holds(constraint) => self.sides(constraint).unwrap_or(whole),
        };
        let is_circular =
            failure.wanted.predicate.types().any(|it| is_circular_coercion(self.store, it));
        let unknown = parts.into_iter().find(|&it| !is_circular && self.is_unknown(it));
        if let Some(var) = unknown.filter(|&it| self.is_untouchable(it, failure)) {
            return self.untouchable(failure, var, all);
        }
        self.label_mistake(mistake);
        self.label_relevant_givens(&failure.types());
        self.note_reductions(failure);
        let ([from, to], [left, right]) = (self.types(whole), self.types(parts));
        if let Some(var) = unknown {
            self.note("A coercion never guesses a type, since many share one representation.\nAdd an annotation, or write `coerce @From @To`.".to_owned());
            let var = self.ty(var);
            return (
                Code::Ambiguous,
                format!("nothing determines {var} in this coercion from {from} to {to}"),
            );
        }
        match failure.wanted.predicate {
            Predicate::Equal(..) => {
                self.note(format!("That needs {left} and {right} to be the very same type."));
                self.note_nominal_argument(whole);
            }
            Predicate::Holds(_) if is_circular => {
                self.note(format!("That needs {left} and {right} to have the same representation, but one contains the other."));
            }
            Predicate::Holds(constraint) => {
                if whole.map(|it| self.store.resolve(it)) != parts {
                    self.note(format!(
                        "That needs {left} and {right} to have the same representation."
                    ));
                }
                self.note_difference(failure, constraint, parts);
            }
        }
        (
            Code::NoInstance,
            match failure.cause.reason {
                Reason::Constraint { need: Need::Borrowed(name), .. } => {
                    format!(
                        "the method `{}` cannot be borrowed: {from} cannot be coerced to {to}",
                        self.value_name(name)
                    )
                }
                _ => format!("{from} cannot be coerced to {to}"),
            },
        )
    }

    /// What keeps the `parts` of `constraint` apart, and the cure.
    fn note_difference(&mut self, failure: &Failure, constraint: Type, parts: Sides) {
        if parts.into_iter().any(|it| self.note_hidden_constructor(it)) {
            return;
        }
        if let Some(endless) = parts.into_iter().find(|&it| is_endless_newtype(self.store, it)) {
            let endless = self.ty(endless);
            return self.note(format!(
                "{endless} has no representation: to unwrap it only ever gives another newtype."
            ));
        }
        let is_open = |it: &Type| {
            !matches!(self.store.view(*it), View::Con(..) | View::Literal(_) | View::Forall(_))
        };
        let Some(open) = parts.into_iter().find(is_open) else {
            return self.note_fixed_representation(parts);
        };
        if self.store.is_family(open) {
            let cure = self.note_obstacle(open, &[]);
            self.note(cure);
        } else if let [View::App(f, _), View::App(g, _)] = parts.map(|it| self.store.view(it))
            && self.head_variable(f) == self.head_variable(g)
        {
            let head = self.head_variable(f);
            let head = self.ty(head);
            self.note(format!("Nothing is known of the roles of {head}, so its arguments count as nominal: it could be a GADT."));
        } else {
            let head = self.head_variable(open);
            let head = self.ty(head);
            self.note(format!("Nothing is known of the representation of {head}."));
        }
        let is_borrowed =
            matches!(failure.cause.reason, Reason::Constraint { need: Need::Borrowed(_), .. });
        let advice = match is_borrowed {
            true => Some("Write the instance by hand, or derive it standalone with a `Coercible` in its context.".to_owned()),
            false => self.wider_context(&[constraint]),
        };
        self.note(advice);
    }

    fn head_variable(&self, mut ty: Type) -> Type {
        while let View::App(function, _) = self.store.view(ty) {
            ty = function;
        }
        ty
    }

    fn note_fixed_representation(&mut self, parts: Sides) {
        let note = match parts.into_iter().any(|it| self.store.as_scheme(it).is_some()) {
            true => {
                "Polymorphic types must have the same variables and constraints, in the same order."
            }
            false => {
                "Only a `newtype` shares the representation of another type: that of its field."
            }
        };
        self.note(note.to_owned());
    }

    /// Tells whether `ty` is a newtype whose constructor is not in scope.
    fn note_hidden_constructor(&mut self, ty: Type) -> bool {
        let (globals, Some(con)) = (self.globals, self.store.head_of(ty)) else { return false };
        let declared = globals.data.of.get(con).into_iter().flatten().take(MOST_PAIRS);
        let hidden = declared.map(|&it| &globals.data.types[it]).find_map(|data| {
            let [Con::Declared(id)] = data.constructors[..] else { return None };
            let axiom = globals.data.newtype_axioms.get(&id)?.first()?;
            let mut head = [data.head];
            self.store.freshen(&data.vars, &mut head, Level::OUTERMOST);
            let fits = self.store.tycons[con].sort == Sort::Data || self.could_match(head[0], ty);
            (fits && !self.store.axioms.licence.unwraps.contains(axiom)).then_some(id)
        });
        let Some(constructor) = hidden.map(|id| globals.names.constructors[id]) else {
            return false;
        };
        let (name, newtype) =
            (self.text(constructor.name).to_owned(), self.store.tycon_name(con).to_owned());
        let cure = match globals.library_module(con).filter(|it| !it.starts_with("Internal.")) {
            Some(module) => format!("Add `import {module} ({newtype} (..))`."),
            None => format!("Import it with `{newtype} (..)`, if its module exports it."),
        };
        self.note(format!("The newtype `{newtype}` cannot be unwrapped here, as its constructor `{name}` is not in scope.\n{cure}"));
        true
    }

    /// Retraces the solver's steps, as far as a nominal argument that differs.
    fn note_nominal_argument(&mut self, whole: Sides) {
        let mut pending = vec![whole];
        for _ in 0..MOST_PAIRS {
            let Some(pair) = pending.pop() else { return };
            let [s, t] = pair
                .map(|it| self.store.resolve(it))
                .map(|it| self.ask(|solver| solver.normal_form(it)).unwrap_or(it));
            match (
                unwrapped(self.store, s),
                unwrapped(self.store, t),
                self.store.view(s),
                self.store.view(t),
            ) {
                _ if s == t => {}
                (None, None, View::Con(con, left), View::Con(other, right)) if con == other => {
                    let pairs = self.store.copy(left).into_iter().zip(self.store.copy(right));
                    for (position, (x, y)) in pairs.enumerate().filter(|(_, (x, y))| x != y) {
                        match self.store.axioms.role(con, position) {
                            Role::Nominal => return self.note_nominal(s, position),
                            Role::Representational => pending.push([x, y]),
                            Role::Phantom => {}
                        }
                    }
                }
                (None, None, View::Forall(left), View::Forall(right)) => {
                    let [(vars, left), (others, mut right)] =
                        [left, right].map(|it| self.store.scheme_parts(it));
                    if vars.len() == others.len() {
                        self.store.substitute_all(&others, &vars, &mut right);
                        pending.extend(left.into_iter().zip(right).map(Sides::from));
                    }
                }
                (None, None, ..) => {}
                (left, right, ..) => pending.push([left.unwrap_or(s), right.unwrap_or(t)]),
            }
        }
    }

    fn note_nominal(&mut self, ty: Type, position: usize) {
        let (globals, Some(con)) = (self.globals, self.store.head_of(ty)) else { return };
        let (name, info) = (self.store.tycon_name(con).to_owned(), &self.store.tycons[con]);
        let Some(number) = (position + 1).checked_sub(info.invisible).filter(|&it| it > 0) else {
            return self.note(format!(
                "They are kind arguments of `{name}`, and a kind is always nominal."
            ));
        };
        let (sort, place) =
            (info.sort, globals.places.tycons.get(con).copied().unwrap_or(Span::NOWHERE));
        let reason = match why_nominal(globals, self.store, con, position) {
            Nominality::Sort if sort == Sort::DataFamily => {
                "each instance of a data family is a type of its own".to_owned()
            }
            Nominality::Sort if sort == Sort::Class => {
                "a newtype may have an instance of its own".to_owned()
            }
            Nominality::Sort => "it can tell a newtype from its field".to_owned(),
            Nominality::Annotation => "a role annotation says so".to_owned(),
            Nominality::Use(constructor, part) => {
                let (constructor, shown) = (self.text(constructor).to_owned(), self.show(part));
                match self.store.predicate(part) {
                    Predicate::Equal(_, index) => {
                        format!("`{constructor}` requires it to be `{}`", self.show(index))
                    }
                    Predicate::Holds(_) => {
                        format!("`{constructor}` holds `{shown}`, which may depend on its name")
                    }
                }
            }
        };
        self.related(place, format!("parameter {number} is nominal"));
        self.note(format!("Parameter {number} of `{name}` is nominal, because {reason}."));
        self.note_hidden_constructor(ty);
    }
}
