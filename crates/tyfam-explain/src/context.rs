//! The labels that say where an expectation, a constraint, a variable or a given comes from.

use tyfam_base::Span;
use tyfam_types::{Predicate, ScopeId, Sort, TyCon, Type};

use crate::draft::Draft;
use crate::triage::Mistake;
use crate::{SEARCHED, count, listed};
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Need, Reason, ScopeKind, Subject, Why};

const MOST_GIVENS: usize = 8;
const MOST_ECHOES: usize = 3;

impl Draft<'_, '_, '_> {
    /// Labels the culprit, what set the expectation, and the other places that fail likewise.
    pub fn label_mistake(&mut self, mistake: &Mistake) {
        let Mistake { first, echoes } = mistake;
        self.label_finding(first);
        self.label_expectation(first);
        // Surplus arguments have taken the places of others, whose types therefore mean nothing.
        if matches!(first.why(), Why::Applied { .. }) {
            return;
        }
        let mut shown = vec![first];
        for echo in echoes {
            let is_repeat = matches!(echo.wanted.predicate, Predicate::Holds(_))
                && shown.iter().any(|it| it.wanted.predicate == echo.wanted.predicate);
            let is_marked = self.is_labelled(echo.cause.span)
                || shown.iter().any(|it| it.cause.span.start == echo.cause.span.start);
            if shown.len() <= MOST_ECHOES && !is_repeat && !is_marked {
                shown.push(echo);
                let mut text = self.finding(echo);
                if let Reason::Fit { expected, .. } = echo.cause.reason {
                    text += &format!(", not {}", self.ty(expected.ty));
                }
                self.related(echo.cause.span, format!("and {text}"));
            }
        }
    }

    pub fn label_finding(&mut self, failure: &Failure) {
        let finding = self.finding(failure);
        self.label(finding);
    }

    fn finding(&mut self, failure: &Failure) -> String {
        match failure.cause.reason {
            Reason::Fit { subject, actual, .. } => {
                let verb = match subject {
                    Subject::Call(name, 0) => format!("`{}` has type", self.text(name)),
                    Subject::Call(name, given) if self.store.split_function(actual).is_some() => {
                        let given = count(given as usize, "argument");
                        format!("with {given}, `{}` has type", self.text(name))
                    }
                    Subject::Call(name, _) => format!("`{}` returns", self.text(name)),
                    Subject::Definition(name) => format!("`{}` has type", self.value_name(name)),
                    Subject::Pattern => "this pattern has type".to_owned(),
                    Subject::Function(_) => return "this is a function".to_owned(),
                    Subject::Expression => "this has type".to_owned(),
                };
                format!("{verb} {}", self.ty(actual))
            }
            Reason::Constraint { constraint, need } => {
                let needer = match need {
                    Need::Use(name) => format!("`{}`", self.text(name)),
                    Need::Derived(name) => format!("deriving for `{}`", self.text(name)),
                    Need::Lender => "to borrow its methods, this instance".to_owned(),
                    Need::Borrowed(name) => format!("borrowing `{}`", self.value_name(name)),
                    Need::Default(name) => format!("the default of `{}`", self.value_name(name)),
                    Need::Expression => "this".to_owned(),
                    Need::Literal(_) => "this number".to_owned(),
                    Need::String(_) => "this string".to_owned(),
                    Need::Do => "this `do` block".to_owned(),
                    Need::FailablePattern => "this pattern can fail, so it".to_owned(),
                    Need::Superclass => "for a superclass, this instance".to_owned(),
                };
                format!("{needer} needs {}", self.ty(constraint))
            }
        }
    }

    fn label_expectation(&mut self, failure: &Failure) {
        let ty = match failure.cause.reason {
            Reason::Fit { expected, .. } => expected.ty,
            Reason::Constraint { constraint, .. } => self.constrained(constraint),
        };
        let ty = self.ty(ty);
        if let Some((span, text)) = self.source_of(failure.why(), failure.cause.span, &ty) {
            self.related(span, text);
        }
    }

    /// The place that expects the type `ty` of what stands `here`, and why it does.
    fn source_of(&self, why: Why, here: Span, ty: &str) -> Option<(Span, String)> {
        Some(match why {
            Why::Context => return None,
            Why::Signature(_, span) => (span, format!("the signature calls for {ty}")),
            Why::Method(name, span) => {
                (span, format!("in this instance, `{}` calls for {ty}", self.value_name(name)))
            }
            Why::Annotation(span) => (span, format!("the annotation calls for {ty}")),
            Why::Argument { function, position } => {
                let name = self.call(function.name);
                let place = match (function.span.start >= here.end, position) {
                    (true, 1) => "on its left".to_owned(),
                    _ => format!("in its {} argument", ordinal(position)),
                };
                (function.span, format!("{name} calls for {ty} {place}"))
            }
            Why::Applied { argument, earlier: 0, .. } => {
                (argument, "it is applied to this".to_owned())
            }
            Why::Applied { argument, .. } => (argument, "one too many".to_owned()),
            Why::Condition => (here, format!("a condition must be a {ty}")),
            Why::Guard => (here, format!("a guard must be a {ty}")),
            Why::Branch(span) => (span, format!("the first branch calls for {ty}")),
            Why::Element(span) => (span, format!("the first element calls for {ty}")),
            Why::Scrutinee(span) => (span, format!("the value from here has type {ty}")),
            Why::Pattern(span) => (span, format!("the pattern calls for {ty}")),
            Why::Component(name) => (here, format!("`{}` holds {ty} here", self.text(name))),
            Why::Field(name) => {
                let span = self.globals.names.values[name].span;
                (span, format!("the field `{}` calls for {ty}", self.value_name(name)))
            }
            Why::Updated(span) => (span, format!("the update calls for {ty}")),
            Why::Statement(span) => {
                let keyword = Span::new(span.start, span.end.min(span.start + 2));
                (keyword, format!("each statement of this block must be an action {ty}"))
            }
            Why::Generator => (here, "a generator draws from a list".to_owned()),
            Why::Recursion(name) => {
                let (span, name) = (self.globals.names.values[name].span, self.value_name(name));
                (span, format!("the recursive use of `{name}` calls for {ty}"))
            }
        })
    }

    /// Labels the patterns and signatures whose equalities bear on `types`.
    pub fn label_relevant_givens(&mut self, types: &[Type]) {
        let mut variables = self.store.free_variables(types);
        let (mut others, mut relevant) = (self.givens.clone(), Vec::new());
        others.retain(|&(_, given)| self.store.head_of(given) == Some(TyCon::EQUALITY));
        while relevant.len() < MOST_GIVENS
            && let Some(at) = others.iter().position(|&(_, given)| {
                let own = self.store.free_variables(&[given]);
                own.is_empty() || own.iter().any(|var| variables.contains(var))
            })
        {
            let given = others.remove(at);
            variables.extend(self.store.free_variables(&[given.1]));
            relevant.push(given);
        }
        relevant.sort_by_key(|given| given.0);
        self.label_givens(&relevant);
    }

    pub fn label_givens(&mut self, givens: &[(ScopeId, Type)]) {
        for group in givens[..givens.len().min(MOST_GIVENS)].chunk_by(|a, b| a.0 == b.0) {
            let Some(cause) = self.cause_of(group[0].0) else { continue };
            let shown: Vec<String> = group.iter().map(|given| self.ty(given.1)).collect();
            let source = match cause.kind {
                ScopeKind::Pattern(name) => format!("matching `{}`", self.text(name)),
                _ if self.is_labelled(cause.span) => "it".to_owned(),
                kind => self.describe_scope(kind),
            };
            self.related(cause.span, format!("{source} gives {}", listed(&shown)));
        }
    }

    /// A type variable that is the name of a type in lower case.
    pub fn capitalised(&self, var: Type) -> Option<String> {
        let name = self.text(self.store.rigids[self.store.as_rigid(var)?].name?);
        let is_class = |id| {
            self.globals.tycon(id).is_some_and(|con| self.store.tycons[con].sort == Sort::Class)
        };
        let types = self.globals.names.types.iter().take(SEARCHED).filter(|it| !is_class(it.0));
        let meant = types
            .map(|it| self.text(it.1.name))
            .find(|it| name.len() > 2 && it.eq_ignore_ascii_case(name))?;
        Some(format!("In lower case, `{name}` is a type variable. Did you mean `{meant}`?"))
    }

    /// A parameter of the signature that binds `var`, a match on which may refine it.
    pub fn revealer(&mut self, var: Type) -> Option<String> {
        let (scope, cause) = self.binder_of(var)?;
        let ScopeKind::Signature(name) = cause.kind else { return None };
        let ty = self.found().type_of(name)?;
        let (scheme, skolems) =
            (self.store.as_scheme(ty)?, self.store.scopes[scope].skolems.clone());
        let vars = self.store.scheme_parts(scheme).0;
        if vars.len() != skolems.len() || self.given_equalities().iter().any(|it| it.1 == var) {
            return None;
        }
        let body = self.store.substitute(&vars, &skolems, scheme.body);
        let witness = self.parameters(body).0.into_iter().find(|&ty| self.refines(ty, var))?;
        let [witness, var] = self.types([witness, var]);
        Some(format!("Matching on the {witness} can tell more about {var}."))
    }

    /// Labels the place that binds the rigid `var`, and returns a sentence on who chooses it.
    pub fn introduce(&mut self, var: Type) -> Option<String> {
        let (_, cause) = self.binder_of(var)?;
        let (shown, source) = (self.ty(var), self.describe_scope(cause.kind));
        let written =
            self.store.binder(var).name.map_or(shown.clone(), |name| self.call(Some(name)));
        let alias = if written == shown { String::new() } else { format!(", written {written},") };
        let sentence = match cause.kind {
            ScopeKind::Inferred(_) | ScopeKind::Query => return None,
            ScopeKind::Pattern(name) => {
                self.related(cause.span, format!("{shown} comes from this match"));
                let name = self.text(name);
                return Some(format!("{shown} is hidden in `{name}`, so it could be any type."));
            }
            ScopeKind::Signature(name) => {
                let name = self.value_name(name);
                let sentence =
                    format!("The caller chooses {shown}, so `{name}` must work whatever it is.");
                match self.capitalised(var).or_else(|| self.revealer(var)) {
                    Some(advice) => format!("{sentence}\n{advice}"),
                    None => sentence,
                }
            }
            ScopeKind::Polytype => {
                format!("This must be polymorphic: it must work whatever {shown} is.")
            }
            _ => format!("By {source}, this must work whatever {shown} is."),
        };
        let is_needed = !alias.is_empty() || !self.is_labelled(cause.span);
        if let ScopeKind::Method(name, _) = cause.kind {
            let text =
                format!("{shown} comes from the type of `{}` in its class", self.value_name(name));
            if let Some(&instance) = self.scopes.last()
                && let Some(instance) = self.cause_of(instance)
            {
                self.related(instance.span, text);
            }
        } else if is_needed && !matches!(cause.kind, ScopeKind::Polytype) {
            self.related(cause.span, format!("{shown}{alias} is bound here"));
        }
        Some(sentence)
    }
}

fn ordinal(number: u32) -> String {
    let suffix = match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}
