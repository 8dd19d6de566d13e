//! Why two types could not be made equal.

use tyfam_base::Code;
use tyfam_types::{Flags, Level, Status, Type, View};

use crate::Describer;
use crate::count;
use crate::draft::Draft;
use crate::triage::Mistake;
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Reason, ScopeKind, Subject, Why};

enum Fault {
    Clash,
    Occurs { var: Type, ty: Type },
    Escape { skolem: Type },
    Untouchable { var: Type },
    Stuck { application: Type },
}

impl Describer<'_, '_> {
    pub(crate) fn level_of(&mut self, var: Type) -> Level {
        match self.store.as_flex(var) {
            Some(var) => self.store.flex_level(var),
            None => self.store.rigid_level(var),
        }
    }

    /// Whether a given equality stands between the unknown `var` and `failure`.
    pub(crate) fn is_untouchable(&mut self, var: Type, failure: &Failure) -> bool {
        let level = self.level_of(var);
        failure.under_equalities.is_some_and(|scope| self.store.scopes[scope].level > level)
    }

    fn classify(&mut self, failure: &Failure, left: Type, right: Type) -> Fault {
        let sides = [(left, right), (right, left)];
        if sides.iter().any(|side| self.store.has(side.0, Flags::FORALL)) {
            return Fault::Clash;
        }
        for (var, ty) in sides {
            if !self.is_unknown(var) {
                continue;
            }
            if failure.wanted.status == Status::Refuted {
                return Fault::Occurs { var, ty };
            }
            let level = self.level_of(var);
            let variables = self.store.free_variables(&[ty]);
            if let Some(&skolem) = variables.iter().find(|&&it| self.store.rigid_level(it) > level)
            {
                return Fault::Escape { skolem };
            }
            if self.is_untouchable(var, failure) {
                return Fault::Untouchable { var };
            }
        }
        for (var, ty) in sides {
            if self.store.is_variable(var)
                && self.store.mentions(ty, var)
                && !self.store.is_family(ty)
            {
                match self.store.find(ty, Flags::FAMILY, |it| self.store.is_family(it)) {
                    Some(application) if failure.wanted.status == Status::Open => {
                        return Fault::Stuck { application };
                    }
                    _ if self.store.as_flex(var).is_some() => return Fault::Occurs { var, ty },
                    _ => {}
                }
            }
        }
        let stuck = [left, right].into_iter().find(|&it| self.store.is_family(it));
        stuck.map_or(Fault::Clash, |application| Fault::Stuck { application })
    }

    /// A note, if the heads of these are two types with one name.
    pub(crate) fn homonyms(&self, left: Type, right: Type) -> Option<String> {
        let (View::Con(one, _), View::Con(another, _)) =
            (self.store.view(left), self.store.view(right))
        else {
            return None;
        };
        if one == another || self.store.tycons[one].name != self.store.tycons[another].name {
            return None;
        }
        let origins = match [one, another].map(|it| self.globals.library_module(it)) {
            [Some(one), Some(another)] => format!("one from `{one}` and one from `{another}`"),
            _ if self.globals.is_builtin(one) == self.globals.is_builtin(another) => {
                "from different modules".to_owned()
            }
            _ => "and only one is built in".to_owned(),
        };
        Some(format!("Two different types are called `{}`, {origins}.", self.store.tycon_name(one)))
    }
}

impl Draft<'_, '_, '_> {
    pub fn equality(
        &mut self,
        mistake: &Mistake,
        left: Type,
        right: Type,
        all: &[Failure],
    ) -> (Code, String) {
        let failure = &mistake.first;
        match self.classify(failure, left, right) {
            Fault::Untouchable { var } => self.untouchable(failure, var, all),
            Fault::Clash => (Code::Mismatch, self.clash(mistake, left, right)),
            Fault::Occurs { var, ty } => (Code::Occurs, self.occurs(mistake, var, ty)),
            Fault::Escape { skolem } => (Code::SkolemEscape, self.escape(failure, skolem)),
            Fault::Stuck { application } => {
                let other = if application == left { right } else { left };
                (Code::StuckFamily, self.stuck(mistake, application, other, all))
            }
        }
    }

    fn clash(&mut self, mistake: &Mistake, left: Type, right: Type) -> String {
        let failure = &mistake.first;
        let headline = self
            .false_comparison(failure)
            .unwrap_or_else(|| self.clash_headline(failure, left, right));
        self.label_mistake(mistake);
        self.label_relevant_givens(&failure.types());
        if !matches!(failure.why(), Why::Applied { .. }) {
            self.note_reductions(failure);
            let difference = self.difference(failure, left, right);
            self.note(difference);
        }
        self.note_callee(failure);
        let advice = self
            .overlooked(failure, &[])
            .or_else(|| self.slip(mistake))
            .or_else(|| self.uncancelled(left, right))
            .or_else(|| self.rigidity(failure, left, right));
        self.note(advice);
        headline
    }

    /// A rule of the language that stands between the program and what it plainly means.
    pub fn overlooked(&mut self, failure: &Failure, all: &[Failure]) -> Option<String> {
        self.withheld(failure, all)
            .or_else(|| self.dependency_as_proof(failure))
            .or_else(|| self.rebinding(failure.wanted.predicate))
            .or_else(|| self.kept_field(failure))
    }

    fn clash_headline(&mut self, failure: &Failure, left: Type, right: Type) -> String {
        let Reason::Fit { subject, actual, expected } = failure.cause.reason else {
            let [left, right] = self.types([left, right]);
            return format!("this needs {left} to equal {right}");
        };
        match (subject, expected.why) {
            (_, Why::Applied { function, earlier: 0, .. }) => {
                format!(
                    "{} is not a function, but it is given an argument",
                    self.call(function.name)
                )
            }
            (_, Why::Applied { function, earlier, .. }) => {
                let (name, earlier) = (self.call(function.name), earlier as usize);
                format!("{name} takes {} here, but it is given more", count(earlier, "argument"))
            }
            (Subject::Function(_), _) if self.store.split_function(expected.ty).is_none() => {
                format!("expected {}, but found a function", self.ty(expected.ty))
            }
            _ => {
                let [expected, actual] = self.types([expected.ty, actual]);
                format!("expected {expected}, but found {actual}")
            }
        }
    }

    /// The parts that clash, unless they are plain to see.
    fn difference(&mut self, failure: &Failure, left: Type, right: Type) -> Option<String> {
        let Reason::Fit { actual, expected, .. } = failure.cause.reason else { return None };
        let wholes = [actual, expected.ty].map(|ty| self.store.resolve(ty));
        let ([shown, other], parts) =
            (self.types([actual, expected.ty]), self.types([left, right]));
        let [left_shown, right_shown] = &parts;
        if let Some(note) = self.homonyms(left, right) {
            return Some(note);
        }
        if shown == other && !shown.contains('…') && !self.store.has(actual, Flags::FORALL) {
            return Some(format!(
                "They look alike, but differ in a kind: {left_shown} is not {right_shown}."
            ));
        }
        let is_whole = wholes == [left, right] || wholes == [right, left];
        let is_visible = shown.len() + other.len() < 48
            && parts.iter().all(|part| {
                [&shown, &other].iter().any(|whole| whole.contains(part.trim_matches('`')))
            });
        (!is_whole && !is_visible)
            .then(|| format!("That would need {left_shown} to equal {right_shown}."))
    }

    /// Why a variable, or a polytype, cannot simply become the other type.
    fn rigidity(&mut self, failure: &Failure, left: Type, right: Type) -> Option<String> {
        if [left, right].iter().any(|&it| self.store.has(it, Flags::FORALL)) {
            let is_instantiation = [left, right].iter().any(|&it| self.store.as_flex(it).is_some())
                || matches!(failure.why(), Why::Argument { function, .. } if self.store.as_scheme(function.ty).is_some())
                || matches!(failure.cause.reason, Reason::Fit { subject: Subject::Pattern, actual, .. } if self.store.as_scheme(actual).is_some());
            return Some(match is_instantiation {
                true => "A type variable cannot stand for a type with a `forall`, and none is inferred.\n\
                         Give a signature, or wrap the polymorphic value in a `newtype`.",
                false => "Inside a type, each `forall` must stand in the same place on both sides.\n\
                          Naming the arguments of a function may help: `\\x -> f x`.",
            }.to_owned());
        }
        if self.store.mentions(left, right) || self.store.mentions(right, left) {
            return None;
        }
        let sentences: Vec<String> =
            [right, left].into_iter().filter_map(|var| self.introduce(var)).collect();
        let binders = [left, right].map(|var| self.binder_of(var).map(|it| it.0));
        if binders[0].is_some() && binders[0] == binders[1] {
            let [left, right] = self.types([left.min(right), left.max(right)]);
            return Some(format!(
                "{left} and {right} are chosen independently, so they may be different types."
            ));
        }
        let is_hidden = |var| matches!(self.binder_of(var), Some((_, it)) if matches!(it.kind, ScopeKind::Pattern(_)));
        if is_hidden(left) && is_hidden(right) {
            return Some(
                "Each match reveals a hidden type of its own, and the two may differ.".to_owned(),
            );
        }
        (!sentences.is_empty()).then(|| sentences.join("\n"))
    }

    fn occurs(&mut self, mistake: &Mistake, var: Type, ty: Type) -> String {
        let [var, ty] = self.types([var, ty]);
        self.label_mistake(mistake);
        self.label_relevant_givens(&mistake.first.types());
        let advice = self.slip(mistake).unwrap_or_else(|| {
            "One value is used both as a whole and as a part of itself, which no finite type allows."
                .to_owned()
        });
        self.note(advice);
        format!("the type {var} would have to equal {ty}, which contains it")
    }

    fn escape(&mut self, failure: &Failure, skolem: Type) -> String {
        let shown = self.ty(skolem);
        self.label_finding(failure);
        let is_binding = self.binder_of(skolem).is_some_and(|it| self.is_pattern_binding(it.0));
        let binder = self.binder_of(skolem).map(|it| it.1);
        if let Some(cause) = binder {
            self.related(cause.span, format!("{shown} exists only here"));
        }
        match binder.map(|cause| cause.kind) {
            Some(ScopeKind::Pattern(name)) => {
                let name = self.text(name).to_owned();
                let cure = match is_binding {
                    true => {
                        "A `let` or `where` matches lazily, and its variables live outside the match. Use `case`."
                    }
                    false => {
                        "Finish with the value inside the match, or pack it in a constructor again."
                    }
                };
                self.note(format!(
                    "Each `{name}` may hold a different {shown}, so no type outside the match can \
                     mention it.\n{cure}"
                ));
                format!("the type {shown}, hidden in `{name}`, would escape its match")
            }
            Some(ScopeKind::Polytype | ScopeKind::Method(..)) | None => {
                self.note(format!(
                    "This must work for every {shown}, so no type that is fixed outside it can \
                     mention {shown}."
                ));
                format!("the type {shown} would escape its `forall`")
            }
            Some(kind) => {
                let source = self.describe_scope(kind);
                self.note(format!(
                    "That promises every {shown}, but here {shown} must match a type that is fixed \
                     outside.\nRemove the promise, or bind {shown} with a `forall` in a signature \
                     further out."
                ));
                format!("the type {shown} would escape {source}")
            }
        }
    }
}
