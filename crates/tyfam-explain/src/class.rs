//! Why a class constraint does not hold.

use tyfam_base::Code;
use tyfam_resolve::tree::TypeKind;
use tyfam_solver::declared::unifying_instances;
use tyfam_solver::why_undecided;
use tyfam_types::{Flags, Predicate, Quantifiers, ScopeId, Sort, Type, View};

use crate::draft::Draft;
use crate::slips::{FRACTIONAL, WHOLE};
use crate::triage::Mistake;
use crate::{SEARCHED, count, listed};
use tyfam_infer::NUMERIC;
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Need, Reason, ScopeCause, ScopeKind};
use tyfam_resolve::tree::Known;

const MOST_INSTANCES: usize = 4;

impl<'a> Draft<'_, '_, 'a> {
    pub fn constraint(
        &mut self,
        mistake: &Mistake,
        constraint: Type,
        all: &[Failure],
    ) -> (Code, String) {
        let (failure, subject) = (&mistake.first, self.constrained(constraint));
        if self.is_unknown(subject) && self.is_untouchable(subject, failure) {
            return self.untouchable(failure, subject, all);
        }
        self.label_mistake(mistake);
        self.label_relevant_givens(&failure.types());
        if let Some(message) = self.broken_dependency(failure, all) {
            return (Code::Mismatch, message);
        }
        let variables = self.store.free_variables(&[constraint]);
        // The subject goes before its kind.
        let unknown =
            [subject].into_iter().chain(variables).find(|&it| self.store.as_flex(it).is_some());
        let arguments = &self.store[self.store.children(constraint)];
        let has_shape = match self.as_reflection(constraint) {
            Some((_, ty)) => !self.store.is_variable(ty),
            None => arguments.iter().any(|&it| !self.store.is_variable(it)),
        };
        let instances =
            if has_shape { unifying_instances(self.store, constraint) } else { Default::default() };
        let is_stuck = self.store.has(constraint, Flags::FAMILY);
        match unknown {
            // A superclass equality might have settled it, but for the match.
            Some(var) if !instances.is_empty() && self.is_untouchable(var, failure) => {
                self.untouchable(failure, var, all)
            }
            Some(var) if !has_shape || instances.len() > 1 => {
                (Code::Ambiguous, self.ambiguous_variable(mistake, constraint, var, all))
            }
            None if !is_stuck && let Some(reason) = why_undecided(self.store, constraint) => {
                (Code::InstanceOverlap, self.overlap(constraint, reason))
            }
            None if instances.len() == 1
                && let Some(rival) = self.rival_given(constraint) =>
            {
                (Code::Ambiguous, self.rivalry(constraint, rival))
            }
            _ if self.inferred.notes.contradictory.contains(&failure.wanted.predicate) => {
                (Code::NoInstance, self.contradiction(constraint))
            }
            _ => (Code::NoInstance, self.no_instance(mistake, constraint)),
        }
    }

    fn contradiction(&mut self, constraint: Type) -> String {
        let context: Vec<Type> = self.givens.iter().take(MOST_INSTANCES).map(|it| it.1).collect();
        let context: Vec<String> = context.into_iter().map(|it| self.ty(it)).collect();
        self.note("The equalities among their superclasses cannot all hold, so no caller could provide them.".to_owned());
        let shown = self.ty(constraint);
        match context.is_empty() {
            true => format!("the constraint {shown} contradicts itself"),
            false => format!("this needs {shown}, which contradicts {}", listed(&context)),
        }
    }

    /// A given with an unknown, which could yet turn out to be `constraint`.
    fn rival_given(&mut self, constraint: Type) -> Option<(ScopeId, Type)> {
        let mut givens = self.givens.clone().into_iter();
        givens.find(|&(_, given)| {
            let given = self.store.resolve(given);
            self.store.has(given, Flags::FLEX) && self.could_match(given, constraint)
        })
    }

    fn rivalry(&mut self, constraint: Type, rival: (ScopeId, Type)) -> String {
        let [wanted, given] = self.types([constraint, rival.1]);
        self.label_givens(&[rival]);
        self.note(format!(
            "A given goes before an instance, and nothing determines whether {given} is {wanted}.\n\
             Fix its type with an annotation or `@`."
        ));
        format!("the instance {wanted} cannot be chosen beside the given {given}")
    }

    /// Says so if the superclasses of a given were not followed to their end.
    fn note_endless_superclasses(&mut self) {
        let Some(Some(given)) = self.ask(|solver| solver.unexhausted_given()) else { return };
        let given = self.store.givens[given].constraint;
        let given = self.ty(given);
        self.note(format!(
            "The superclasses of {given} go on and on, so they were followed only part of the way."
        ));
    }

    /// The constraints of `mistake` on the same type as `constraint`, without those that others imply.
    pub fn missing(&mut self, mistake: &Mistake, constraint: Type) -> Vec<Type> {
        let mut missing = vec![Predicate::Holds(constraint)];
        for echo in &mistake.echoes {
            if let predicate @ Predicate::Holds(other) = echo.wanted.predicate
                && self.constrained(other) == self.constrained(constraint)
                && !missing.contains(&predicate)
            {
                missing.push(predicate);
            }
        }
        tyfam_infer::drop_implied(self.store, &mut missing);
        missing.into_iter().flat_map(Predicate::types).collect()
    }

    fn no_instance(&mut self, mistake: &Mistake, constraint: Type) -> String {
        let (failure, subject) = (&mistake.first, self.constrained(constraint));
        let (asked, need) = match failure.cause.reason {
            Reason::Constraint { constraint, need } => (self.store.zonk(constraint), need),
            Reason::Fit { .. } => (constraint, Need::Expression),
        };
        // The user's synonyms are kept if the constraint is still the one that was asked for.
        let written = if self.store.resolve(asked) == constraint { asked } else { constraint };
        let [shown, subject_shown] = self.types([written, self.constrained(written)]);
        self.note_reductions(failure);
        let stuck = self.store.find(constraint, Flags::FAMILY, |it| self.store.is_family(it));
        let cure = stuck.and_then(|application| self.note_obstacle(application, &[]));
        self.note_reflection(asked, constraint);
        self.note_callee(failure);
        self.note_endless_superclasses();
        let spelling = self.capitalised(subject);
        self.note(spelling);
        let missing = self.missing(mistake, constraint);
        // A local function may just as well ask for the constraint itself.
        if let Some((_, ScopeCause { kind: ScopeKind::Signature(_), .. })) =
            self.innermost_binder(constraint)
            && self.rebinding(failure.wanted.predicate).is_some()
        {
            let alternative = self.wider_context(&missing);
            self.note(alternative);
        }
        let advice = self
            .overlooked(failure, &[])
            .or_else(|| {
                let (var, meant) =
                    self.missing_choice(failure.wanted.predicate).filter(|_| stuck.is_some())?;
                Some(self.ask_for_choice(var, Some(meant), &[]))
            })
            .or(cure)
            .or_else(|| self.slip(mistake))
            .or_else(|| self.misused_type(constraint, need))
            .or_else(|| self.wider_context(&missing))
            .or_else(|| self.new_instance(&missing));
        self.note(advice);
        let is_open = self.store.is_variable(subject) || stuck.is_some();
        match () {
            _ if is_open => format!("nothing here provides {shown}"),
            _ if self.is_one_of(constraint, &["Num"]) => {
                format!("{subject_shown} is not a type of numbers: there is no instance {shown}")
            }
            // It may be the result of a computation, which an outline would hide.
            _ => format!("there is no instance `{}`", self.at_length(written)),
        }
    }

    /// A constraint that no instance should meet, because it comes from a slip.
    fn misused_type(&mut self, constraint: Type, need: Need) -> Option<String> {
        let subject = self.constrained(constraint);
        let (class, arity) = (self.as_builtin(constraint).map(|it| it.0), self.arity(subject));
        let class = class.as_deref().unwrap_or_default();
        let string = self.globals.known(Known::String);
        let is_text = subject == self.store.resolve(string);
        let advice = match (class, need) {
            (_, Need::FailablePattern) => "Bind a variable instead, and take it apart with `case`.",
            (_, Need::String(_)) if self.store.has(subject, Flags::FLEX) => {
                "Under `OverloadedStrings` a literal need not be a list. Annotate it with `:: String`."
            }
            (_, Need::Default(_)) if arity > 0 => "Define the method in this instance instead.",
            (_, Need::Derived(_)) if arity > 0 => {
                "A field is a function, so the instance cannot be derived. Write it by hand."
            }
            (_, Need::Literal(_)) if arity > 0 => {
                "A number is used as a function. Is an operator missing, or an argument misplaced?"
            }
            (_, _) if arity > 0 && !class.is_empty() => {
                let missing = count(arity, "argument");
                return Some(format!(
                    "That is the type of a function. Does a call lack {missing}?"
                ));
            }
            ("Fractional", Need::Literal(_)) if self.is_one_of(subject, &WHOLE) => {
                "A number with a decimal point is not a whole number."
            }
            ("Fractional" | "Floating" | "RealFrac", _) if self.is_one_of(subject, &WHOLE) => {
                "This is not for whole numbers. Convert with `fromIntegral`, or divide with `div`."
            }
            ("Integral", _) if self.is_one_of(subject, &FRACTIONAL) => {
                "This is only for whole numbers. Convert with `round`, or divide with `/`."
            }
            ("Num", Need::Use(name))
                if self.text(name) == "+" && self.is_one_of(subject, &["[]"]) =>
            {
                "To join lists or strings, use `++`."
            }
            ("Num", Need::Literal(_)) if is_text => "`show` turns a number into a string.",
            ("Num", Need::Literal(_)) if matches!(self.store.view(subject), View::App(..)) => {
                "A container such as a list, or an action, is needed here."
            }
            ("Show", _) if self.is_one_of(subject, &["IO"]) => {
                "An action is not its result. Run it in a `do` block, with `x <- action`."
            }
            _ => return None,
        };
        Some(advice.to_owned())
    }

    /// The innermost implication that binds a variable of `ty`, if the user has named them all.
    pub fn innermost_binder(&mut self, ty: Type) -> Option<(ScopeId, ScopeCause<'a>)> {
        let variables = self.store.free_variables(&[ty]);
        let binders: Option<Vec<_>> = variables.iter().map(|&var| self.binder_of(var)).collect();
        binders?.into_iter().max_by_key(|it| it.0)
    }

    /// The advice to assume `constraint`, if its variables are bound where a context can be written.
    pub fn offer_context(&mut self, constraint: Type) -> Option<String> {
        let kind = self.innermost_binder(constraint)?.1.kind;
        matches!(kind, ScopeKind::Signature(_) | ScopeKind::Instance).then(|| {
            format!("Add {} to the context of {}.", self.ty(constraint), self.describe_scope(kind))
        })
    }

    /// Constraints on variables can only come from the context of whatever binds those.
    pub fn wider_context(&mut self, missing: &[Type]) -> Option<String> {
        let (&first, subject) = (missing.first()?, self.constrained(*missing.first()?));
        if self.store.head_of(subject).is_some() && subject != first {
            return None;
        }
        let (scope, cause) = self.innermost_binder(first)?;
        let shown: Vec<String> = missing.iter().map(|&it| self.ty(it)).collect();
        let (shown, source) = (listed(&shown), self.describe_scope(cause.kind));
        match cause.kind {
            ScopeKind::Inferred(_) | ScopeKind::Query => None,
            ScopeKind::Polytype => Some(format!(
                "This must work for every {}. Only the type that asks for that could add {shown}.",
                self.ty(subject)
            )),
            ScopeKind::Method(name, _) => Some(format!(
                "`{}` must work for every {}. Only its signature in the class could add {shown}.",
                self.value_name(name).to_owned(),
                self.ty(subject)
            )),
            ScopeKind::Pattern(name) => {
                let sentence = self.introduce(subject).map_or(String::new(), |it| it + "\n");
                let name = self.text(name);
                Some(format!(
                    "{sentence}Add {shown} to the context of `{name}`, where it is declared."
                ))
            }
            kind => {
                let place = if self.is_labelled(cause.span) { "it" } else { "this" };
                self.related(cause.span, format!("{place} does not ask for {shown}"));
                let advice = format!("Add {shown} to the context of {source}");
                Some(match self.widened_signature(kind, scope, missing) {
                    Some(signature) => format!("{advice}:\n  {signature}"),
                    None => format!("{advice}, before a `=>`."),
                })
            }
        }
    }

    fn widened_signature(
        &mut self,
        kind: ScopeKind<'_>,
        scope: ScopeId,
        missing: &[Type],
    ) -> Option<String> {
        let ScopeKind::Signature(name) = kind else { return None };
        let (signature, ty) = (self.found().signature(name)?, self.found().type_of(name)?);
        let (scheme, skolems) =
            (self.store.as_scheme(ty)?, self.store.scopes[scope].skolems.clone());
        let (vars, mut parts) = self.store.scheme_parts(scheme);
        if vars.len() != skolems.len() {
            return None;
        }
        let body = parts.pop()?;
        parts.extend(missing.iter().map(|&it| self.store.substitute(&skolems, &vars, it)));
        let mut context: Vec<Predicate> =
            parts.iter().map(|&it| self.store.predicate(it)).collect();
        tyfam_infer::drop_implied(self.store, &mut context);
        let context: Vec<Type> = context.into_iter().map(|it| self.store.constraint(it)).collect();
        let widened = self.store.forall(&vars, &context, body);
        let quantifiers = match signature.ty.body.kind {
            TypeKind::Forall(..) => Quantifiers::Explicit,
            _ => Quantifiers::Implicit,
        };
        let is_closed = self.store.free_variables(&[widened]).is_empty();
        let name = self.value_name(name).to_owned();
        is_closed.then(|| self.signature(&name, widened, quantifiers))
    }

    fn new_instance(&mut self, missing: &[Type]) -> Option<String> {
        let (&first, subject) = (missing.first()?, self.constrained(*missing.first()?));
        let (class, con) = (self.store.head_of(first)?, self.store.head_of(subject)?);
        if self.globals.is_builtin(class)
            && (self.globals.is_builtin(con) || self.is_one_of(first, &NUMERIC))
        {
            return None;
        }
        let is_plain = self.store.tycons[con].sort == Sort::Data
            && self.first_constructors(subject).iter().all(|it| it.is_vanilla());
        if is_plain && missing.iter().all(|&it| self.is_one_of(it, &["Eq", "Ord", "Show", "Read"]))
        {
            let mut classes: Vec<String> =
                missing.iter().filter_map(|&it| Some(self.as_builtin(it)?.0)).collect();
            if classes.iter().any(|it| it == "Ord")
                && let equality = self.globals.known_constraint(self.store, Known::Eq, subject)
                && !self.holds(equality)
            {
                classes.insert(0, "Eq".to_owned());
            }
            let (place, name) =
                (self.globals.places.tycons[con], self.store.tycon_name(con).to_owned());
            self.related(place, format!("`{name}` is declared here"));
            let classes = classes.join(", ");
            return Some(format!("Add `deriving ({classes})` to `{name}`, or write the instance."));
        }
        let advice = format!("Write `instance {} where …`.", self.plain(first));
        let known = self.instances_of(first);
        if self.globals.is_builtin(class) || !(1..=MOST_INSTANCES).contains(&known.len()) {
            return Some(advice);
        }
        let known: Vec<String> =
            known.into_iter().map(|it| format!("`{}`", self.show(it))).collect();
        Some(format!("The class has {}.\n{advice}", listed(&known)))
    }

    /// The heads of the instances of the class of `constraint`. In a huge program, only some.
    pub fn instances_of(&self, constraint: Type) -> Vec<Type> {
        let View::Con(class, _) = self.store.view(constraint) else { return Vec::new() };
        let heads = self.store.axioms.visible_instances().take(SEARCHED).map(|it| it.head);
        let is_own =
            |&head: &Type| matches!(self.store.view(head), View::Con(con, _) if con == class);
        heads.filter(is_own).take(MOST_INSTANCES + 1).collect()
    }
}
