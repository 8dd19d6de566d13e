//! What a functional dependency or injectivity rules out, and what it cannot prove.

use tyfam_infer::result::Failure;
use tyfam_solver::declared::ancestors;
use tyfam_solver::{Improvement, Rule, Source};
use tyfam_types::{Flags, Predicate, Status, TyCon, Type, View};

use crate::Describer;
use crate::draft::Draft;

/// How many other failures, or improvements, one message looks at.
const MOST_TRIED: usize = 32;

impl Describer<'_, '_> {
    /// The dependency of this `number`, as `class` declares it.
    pub(crate) fn dependency(&mut self, class: TyCon, number: usize) -> String {
        let class = self.store.axioms.classes[class].clone();
        let dependency = &class.dependencies[number];
        let [from, to] = [&dependency.from, &dependency.to].map(|side| {
            side.iter().map(|&at| self.show(class.params[at])).collect::<Vec<_>>().join(" ")
        });
        format!("{from} -> {to}").trim().to_owned()
    }
}

impl Draft<'_, '_, '_> {
    /// The message for a wanted that a dependency sets against an instance, a given or another of `all`.
    pub fn broken_dependency(&mut self, failure: &Failure, all: &[Failure]) -> Option<String> {
        let own = failure.wanted.predicate;
        let others = all.iter().filter(|it| it.cause.scope == failure.cause.scope).take(MOST_TRIED);
        let mut wanteds: Vec<Predicate> = others.map(|it| it.wanted.predicate).collect();
        wanteds.retain(|&it| it != own && matches!(it, Predicate::Holds(_)));
        wanteds.push(own);
        let mut found = self.ask(|solver| solver.improvements(&wanteds))?;
        found.retain(|it| it.wanted == own && it.rule == Rule::FunDep);
        let clash = found.into_iter().take(MOST_TRIED).find(|it| self.is_hopeless(it.equality))?;
        let (class, number) = clash.by?;
        let party = self.party(clash.source, all)?;
        let (arrow, name) =
            (self.dependency(class, number), self.store.tycon_name(class).to_owned());
        let wanted = self.store.constraint(own);
        let [wanted, found, expected] = self.types([wanted, clash.equality.0, clash.equality.1]);
        let place = self.globals.places.tycons.get(class).copied();
        place.into_iter().for_each(|it| self.related(it, format!("`{name}` declares `{arrow}`")));
        self.note(format!(
            "By the dependency `{arrow}` of `{name}`, {found} would have to be {expected}."
        ));
        Some(format!("{wanted} conflicts with {party}"))
    }

    /// Whether no choice of unknowns, and no reduction, could make the two equal.
    fn is_hopeless(&mut self, (left, right): (Type, Type)) -> bool {
        let remainder = self.ask(|solver| solver.remainder(Predicate::Equal(left, right)));
        remainder.unwrap_or_default().iter().any(|it| {
            it.status == Status::Refuted
                || it.predicate.types().all(|ty| {
                    !self.is_unknown(ty) && !self.store.has(ty, Flags::FAMILY | Flags::FLEX)
                })
        })
    }

    /// Labels what a wanted was held against, and returns how to speak of it.
    fn party(&mut self, source: Source, all: &[Failure]) -> Option<String> {
        match source {
            Source::Instance(id) => {
                Some(format!("the instance {}", self.cite_instance(id, "the instance")))
            }
            Source::Given(Predicate::Holds(given)) => {
                let written = self.givens.clone().into_iter().find(|&(_, it)| {
                    let it = self.store.resolve(it);
                    it == given || ancestors(self.store, it).contains(&given)
                });
                self.label_givens(written.as_slice());
                Some(self.ty(given))
            }
            Source::Wanted(predicate @ Predicate::Holds(other)) => {
                let shown = self.ty(other);
                let place = all.iter().find(|it| it.wanted.predicate == predicate)?.cause.span;
                self.related(place, format!("this needs {shown}"));
                Some(shown)
            }
            _ => None,
        }
    }

    /// The advice where all would be well if a dependency gave an equality between the givens.
    pub fn dependency_as_proof(&mut self, failure: &Failure) -> Option<String> {
        let mut givens = Vec::new();
        for (_, given) in self.givens.clone() {
            let given = self.store.resolve(given);
            let given = self.store.predicate(given);
            givens.push(given);
            if let Predicate::Equal(left, right) = given {
                givens.push(Predicate::Equal(right, left));
            }
        }
        if givens.is_empty() {
            return None;
        }
        let found = self.ask(|solver| solver.improvements(&givens))?;
        found.into_iter().take(MOST_TRIED).find_map(|Improvement { by, rule, equality, .. }| {
            let (head, number) = by.filter(|it| self.store.tycons[it.0].intrinsic.is_none())?;
            let equality = self.store.equality(equality.0, equality.1);
            // One with an invented variable could not be written.
self.innermost_binder(equality)?;
            if !self.would_hold(failure.wanted.predicate, &[equality]) {
                return None;
            }
            let name = self.store.tycon_name(head).to_owned();
            let reason = match rule {
                Rule::FunDep => {
                    format!("The dependency `{}` of `{name}`", self.dependency(head, number))
                }
                _ => format!("The injectivity of `{name}`"),
            };
            let cure = self.offer_context(equality).map_or(String::new(), |it| format!("\n{it}"));
            let equality = self.ty(equality);
            Some(format!("{reason} suggests {equality}, but it only guides inference and proves nothing.{cure}"))
        })
    }

    /// What two applications of one family say about their arguments, if they are equal.
    pub fn inversion(&mut self, sides: [Type; 2]) -> Option<String> {
        let [View::Family(family, args), View::Family(same, others)] =
            sides.map(|it| self.store.view(it))
        else {
            return None;
        };
        if family != same {
            return None;
        }
        let name = self.store.tycon_name(family).to_owned();
        let injective = self.store.axioms.families.get(family).map_or(&[][..], |it| &it.injective);
        let mut pairs =
            injective.iter().map(|&at| [self.store[args.at(at)], self.store[others.at(at)]]);
        Some(match pairs.find(|[left, right]| left != right) {
            Some(pair) => {
                let [left, right] = self.types(pair);
                format!("`{name}` is injective, so that would need {left} to equal {right}.")
            }
            None => format!(
                "`{name}` may give one result for different arguments, so they cannot be inferred from it."
            ),
        })
    }
}
