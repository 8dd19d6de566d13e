//! One mistake gives one error: grouping the residuals, and picking the one to report.

use rustc_hash::FxHashMap;
use tyfam_base::{Diagnostic, Span, Symbol};
use tyfam_types::{Flags, Origin, Predicate, Status, Type, View};

use crate::draft::{Draft, Effort};
use crate::{Describer, Explainer};
use tyfam_infer::result::{Declaration, Failure};
use tyfam_infer::result::{Need, Reason, Subject, Why};

/// How many errors of one declaration get every detail.
const MOST_THOROUGH: usize = 20;
/// How many failures besides the first a message takes into account.
const MOST_ECHOES: usize = 8;

/// Failures that probably have one cure.
pub(crate) struct Mistake {
    pub first: Failure,
    pub echoes: Vec<Failure>,
}

/// Two failures of one declaration that share a topic are one mistake.
#[derive(PartialEq, Eq, Hash)]
enum Topic {
    Origin(Origin),
    /// What starts at this offset: an expression, or the function of a call.
    Place(u32),
    /// The call of this operator that ends at this offset.
    Operator(Symbol, u32),
    /// The same two types, expected for the same reason.
    Clash(Predicate, Why),
    /// The same two types, at a use of this variable.
    Variable(Symbol, Predicate),
    /// A type that lacks instances.
    Constrained(Type),
    Fuel,
}

/// What the errors so far have spoilt in one declaration.
struct Spoilt {
    is_tainted: bool,
    lacks_givens: bool,
}

impl Explainer<'_, '_> {
    pub fn explain_failures(&mut self) {
        let mut failures = self.inferred.failures.clone();
        failures.sort_by_cached_key(|it| (it.cause.declaration, self.precedence(it)));
        for all in failures.chunk_by(|a, b| a.cause.declaration == b.cause.declaration) {
            self.explain_declaration(all);
        }
    }

    fn explain_declaration(&mut self, all: &[Failure]) {
        let &Declaration { is_tainted, lacks_givens, .. } =
            &self.inferred.declarations[all[0].cause.declaration];
        let (mut spoilt, mut cured) = (Spoilt { is_tainted, lacks_givens }, Span::NOWHERE);
        let own: Vec<Failure> =
            all.iter().filter(|it| !self.blames_lemma(it, all)).copied().collect();
        for (index, mistake) in self.mistakes(&own).iter().enumerate() {
            let failure = &mistake.first;
            let is_consequence = self.is_consequence(failure, &spoilt);
            spoilt.is_tainted = true;
            if is_consequence || (index > 0 && cured.contains(failure.cause.span)) {
                continue;
            }
            let mut error = self.describe(mistake, all, Effort::after(index, MOST_THOROUGH));
            if index == 0
                && let Some((function, better)) = self.missing_signature(&error, failure, all)
            {
                (cured, error) = (function, better);
            }
            self.report(error);
            // The variables of a pattern that cannot match have types that mean nothing.
            spoilt.lacks_givens |= failure.wanted.status == Status::Refuted
                && matches!(failure.cause.reason, Reason::Fit { subject: Subject::Pattern, .. });
        }
    }

    /// `all` are the failures of the mistake's declaration.
    fn describe(&mut self, mistake: &Mistake, all: &[Failure], effort: Effort) -> Diagnostic {
        let Failure { wanted, cause, .. } = mistake.first;
        let starvation = self.inferred.declarations[cause.declaration].starvation.as_deref();
        let mut draft = Draft::new(self, cause.span, cause.scope, &mistake.first.types(), effort);
        let (code, message) = match wanted.predicate {
            _ if wanted.status == Status::OutOfFuel => draft.limit(&mistake.first, starvation),
            _ if let Some(error) = draft.custom_error(&mistake.first) => {
                draft.custom(mistake, error)
            }
            _ if draft.needs_kind_equality(&mistake.first) => draft.kind_equality(),
            _ if let Some(sides) = draft.coerced_sides(&mistake.first) => {
                draft.coercion(mistake, sides, all)
            }
            Predicate::Equal(left, right) => draft.equality(mistake, left, right, all),
            Predicate::Holds(constraint) => draft.constraint(mistake, constraint, all),
        };
        draft.finish(code, message)
    }
}

impl Describer<'_, '_> {
    /// What is wrong whatever the unknowns are goes first, since it may be why they are unknown.
    /// A call with too many arguments goes before whatever is wrong with those.
    fn precedence(&mut self, failure: &Failure) -> (bool, bool, bool, bool) {
        let is_doubtful = self.is_doubtful(failure);
        let says_little = match failure.wanted.predicate {
            Predicate::Holds(constraint) => {
                is_doubtful && self.store.is_variable(self.constrained(constraint))
            }
            Predicate::Equal(..) => false,
        };
        let is_applied = matches!(failure.why(), Why::Applied { .. });
        (is_doubtful, failure.wanted.status == Status::Open, !is_applied, says_little)
    }

    fn mistakes(&mut self, failures: &[Failure]) -> Vec<Mistake> {
        let (mut mistakes, mut by_topic) = (Vec::<Mistake>::new(), FxHashMap::default());
        for &failure in failures {
            let topics = self.topics(&failure);
            let Some(&index) = topics.iter().find_map(|topic| by_topic.get(topic)) else {
                by_topic.extend(topics.into_iter().map(|topic| (topic, mistakes.len())));
                mistakes.push(Mistake { first: self.as_written(failure), echoes: Vec::new() });
                continue;
            };
            let Mistake { first, echoes } = &mut mistakes[index];
            if echoes.len() < MOST_ECHOES
                && (!self.is_doubtful(&failure) || self.is_doubtful(first))
            {
                echoes.push(failure);
            }
        }
        mistakes
    }

    /// The shape of a pattern or function that cannot fit, without what its body made of its parts.
    fn as_written(&mut self, mut failure: Failure) -> Failure {
        if let Reason::Fit { subject: Subject::Pattern | Subject::Function(_), actual, expected } =
            &mut failure.cause.reason
            && let View::Con(con, args) = self.store.view(*actual)
            && self.store[args].iter().all(|&arg| self.store.as_flex(arg).is_some())
            && self.store.head_of(expected.ty).is_some_and(|other| other != con)
        {
            let args = self.store[args].to_vec();
            let unknown = |arg: Type| {
                let kind = self.store.kind_of(arg);
                self.fresh(kind)
            };
            let args: Vec<Type> = args.into_iter().map(unknown).collect();
            *actual = self.store.con(con, &args);
            failure.wanted.predicate = Predicate::Equal(*actual, self.store.resolve(expected.ty));
        }
        failure
    }

    fn topics(&self, failure: &Failure) -> Vec<Topic> {
        let (wanted, why) = (failure.wanted, failure.why());
        let mut topics = vec![Topic::Origin(wanted.origin), Topic::Place(failure.cause.span.start)];
        let end = failure.cause.span.end;
        if let Why::Argument { function, .. } = why {
            topics.push(Topic::Place(function.span.start));
            topics.extend(function.name.map(|name| Topic::Operator(name, end)));
        }
        match failure.cause.reason {
            Reason::Fit { subject: Subject::Call(name, 2), .. } => {
                topics.push(Topic::Operator(name, end))
            }
            Reason::Fit { subject: Subject::Call(name, 0), .. } => {
                topics.push(Topic::Variable(name, wanted.predicate))
            }
            _ => {}
        }
        topics.extend(match wanted.predicate {
            _ if wanted.status == Status::OutOfFuel => Some(Topic::Fuel),
            Predicate::Holds(constraint) => Some(Topic::Constrained(self.constrained(constraint))),
            equality => (why != Why::Context).then_some(Topic::Clash(equality, why)),
        });
        topics
    }

    /// The argument of a class that has one, or else the whole constraint.
    pub(crate) fn constrained(&self, constraint: Type) -> Type {
        let View::Con(class, args) = self.store.view(constraint) else { return constraint };
        match self.store[args.split_at(self.store.tycons[class].invisible).1] {
            [only] => only,
            _ => constraint,
        }
    }

    /// Whether it might have been solved if more had been known.
    fn is_doubtful(&mut self, failure: &Failure) -> bool {
        let is_equality = matches!(failure.wanted.predicate, Predicate::Equal(..));
        failure.wanted.status == Status::Open
            && failure.wanted.predicate.types().any(|ty| {
                (!is_equality || self.store.is_variable(ty) || self.store.is_family(ty))
                    && self.store.free_variables(&[ty]).into_iter().any(|var| self.is_unknown(var))
            })
    }

    /// Whether `var` is flexible, or was until its binding was generalised.
    pub(crate) fn is_unknown(&self, var: Type) -> bool {
        self.store.as_flex(var).is_some() || self.inferred.notes.generalised.contains(&var)
    }

    /// Whether an error that has been reported may be all that is wrong here.
    fn is_consequence(&mut self, failure: &Failure, spoilt: &Spoilt) -> bool {
        let is_open = failure.wanted.status == Status::Open;
        let uses_ambiguous = matches!(failure.cause.reason,
            Reason::Constraint { need: Need::Use(name), .. } if self.globals.damage.ambiguous.contains(&name));
        // In `f Just x = x`, the wrong pattern also makes one parameter too many.
        let is_arity =
            matches!(failure.cause.reason, Reason::Fit { subject: Subject::Function(_), .. });
        self.mentions_damage(failure)
            || uses_ambiguous
            || (spoilt.lacks_givens && (is_arity || is_open))
            || (spoilt.is_tainted
                && (self.is_doubtful(failure) || (is_open && self.has_vague_givens(failure))))
    }

    /// Whether the nearest given equalities are about unknown types, as those of a wrong value are.
    fn has_vague_givens(&mut self, failure: &Failure) -> bool {
        let Some(scope) = failure.under_equalities else { return false };
        let givens = self.store.scopes[scope].givens.iter().take(8);
        let givens: Vec<Type> = givens.map(|&id| self.store.givens[id].constraint).collect();
        self.store.free_variables(&givens).into_iter().any(|var| self.store.as_flex(var).is_some())
    }

    /// Whether it is about a family or class that has lost an equation or instance to an error.
    pub(crate) fn mentions_damage(&mut self, failure: &Failure) -> bool {
        if self.globals.damage.tycons.is_empty() {
            return false;
        }
        // Of two equations that disagree, the wrong one may have reduced what was asked for.
        let types: Vec<Type> = failure.types().into_iter().map(|it| self.store.zonk(it)).collect();
        let is_damaged = |part| match self.store.view(part) {
            View::Con(con, _) | View::Family(con, _) => self.globals.damage.tycons.contains(&con),
            _ => false,
        };
        failure.wanted.predicate.types().any(is_damaged)
            || types.into_iter().any(|ty| self.store.find(ty, Flags::FAMILY, is_damaged).is_some())
    }
}
