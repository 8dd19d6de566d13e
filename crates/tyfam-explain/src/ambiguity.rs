//! A type variable that nothing determines: at a use, or in a declared type.

use tyfam_base::{Code, Diagnostic};
use tyfam_resolve::tree::Binding;
use tyfam_resolve::tree::Extension;
use tyfam_types::{Flags, FlexRole, Level, Predicate, Status, Type};

use crate::Explainer;
use crate::draft::{Draft, Effort};
use crate::listed;
use crate::triage::Mistake;
use tyfam_infer::NUMERIC;
use tyfam_infer::result::Failure;
use tyfam_infer::result::Title;
use tyfam_infer::result::{Ambiguity, Fault};
use tyfam_resolve::tree::Known;
use tyfam_types::ScopeId;

pub(crate) fn restriction(name: &str) -> String {
    format!(
        "`{name}` has neither parameters nor a signature, so all its uses share one type\n\
         (the monomorphism restriction). Give it a signature."
    )
}

impl Draft<'_, '_, '_> {
    pub fn ambiguous_variable(
        &mut self,
        mistake: &Mistake,
        constraint: Type,
        var: Type,
        all: &[Failure],
    ) -> String {
        let [shown, constraint_shown] = self.types([var, constraint]);
        let missing = self.missing(mistake, constraint);
        let advice = self.restriction(var, &mistake.first);
        let advice =
            advice.or_else(|| self.rebinding_annotation(constraint, var, mistake.first.cause.span));
        let advice = advice.or_else(|| {
            let (_, meant) =
                self.missing_choice(Predicate::Holds(constraint)).filter(|it| it.0 == var)?;
            let fits = missing.iter().all(|&it| {
                let chosen = self.choose(it, var, meant);
                self.holds(chosen)
            });
            fits.then(|| self.ask_for_choice(var, Some(meant), all))
        });
        let advice = advice.unwrap_or_else(|| {
            let example = self.example_for(var, &missing);
            let example =
                example.map_or(String::new(), |ty| format!(", for example {}", self.ty(ty)));
            format!("Say which type {shown} is{example}, by an annotation with `::` or an argument with `@`.")
        });
        let is_numeric = |this: &mut Self, &it: &Type| this.is_one_of(it, &NUMERIC);
        if missing.iter().any(|it| is_numeric(self, it)) {
            self.note(
                "A number defaults to `Integer` or `Double` only if all its classes are standard and fit.".to_owned(),
            );
        }
        self.note(advice);
        format!(
            "nothing determines the type {shown}, so no instance {constraint_shown} can be chosen"
        )
    }

    /// The monomorphism restriction, if that is why `var` was not generalised.
    fn restriction(&mut self, var: Type, failure: &Failure) -> Option<String> {
        let title @ Title::Bindings([Binding::Function(function)]) =
            self.inferred.declarations[failure.cause.declaration].title
        else {
            return None;
        };
        let is_restricted = function.clauses[0].patterns.is_empty()
            && self.found().signature(function.name).is_none()
            && self.level_of(var) == Level::OUTERMOST;
        let ty = self.found().type_of(function.name)?;
        (is_restricted && self.store.free_variables(&[ty]).contains(&var))
            .then(|| restriction(&self.title(title)))
    }

    /// A type for `var` that meets all of `constraints`.
    fn example_for(&mut self, var: Type, constraints: &[Type]) -> Option<Type> {
        let mut candidates: Vec<Type> = Vec::new();
        if self.store.kind_of(var) == Type::TYPE {
            candidates.extend([Known::Integer, Known::Double].map(|it| self.globals.known(it)));
        }
        let first = *constraints.first()?;
        if self.constrained(first) == var {
            candidates.extend(self.instances_of(first).into_iter().map(|it| self.constrained(it)));
        }
        candidates.retain(|&ty| !self.store.has(ty, Flags::VARIABLE));
        candidates.into_iter().find(|&ty| {
            constraints.iter().all(|&constraint| {
                let constraint = self.store.replace_subterm(constraint, var, ty);
                self.holds(constraint)
            })
        })
    }
}

impl Explainer<'_, '_> {
    /// The ambiguity check of `ty` has left `failures`, unless they follow from another error.
    pub fn ambiguous_type(&mut self, fault: &Fault, ambiguity: &Ambiguity) -> Option<Diagnostic> {
        let (&Ambiguity { ty, name, ref failures, ref starvation }, span) = (ambiguity, fault.span);
        if failures.is_empty() {
            let mut draft = Draft::new(self, span, fault.scope, &[], Effort::Brief);
            let message = draft.endless_context(starvation.as_ref());
            return Some(draft.finish(Code::Limit, message));
        }
        if failures.iter().any(|it| self.mentions_damage(it)) {
            return None;
        }
        if let Some(failure) = failures.iter().find(|it| it.wanted.status == Status::OutOfFuel) {
            let mut draft = Draft::new(self, span, failure.cause.scope, &[], Effort::Thorough);
            let (code, message) = draft.limit(failure, starvation.as_ref());
            return Some(draft.finish(code, message).label("in this type"));
        }
        let message = match name {
            Some(name) => format!("the type of `{}` is ambiguous", self.text(name)),
            None => "this type is ambiguous".to_owned(),
        };
        let types: Vec<Type> = failures.iter().flat_map(|it| it.wanted.predicate.types()).collect();
        Some(self.undetermined(
            Diagnostic::new(Code::Ambiguous, span, message),
            fault.scope,
            ty,
            &types,
        ))
    }

    /// Names the variables of `ty` that are still unknown in `unsolved`, and says why they are.
    fn undetermined(
        &mut self,
        error: Diagnostic,
        scope: ScopeId,
        ty: Type,
        unsolved: &[Type],
    ) -> Diagnostic {
        let unknowns = self.store.free_variables(unsolved).into_iter();
        let roles: Vec<FlexRole> = unknowns
            .filter_map(|it| Some(self.store.flex_role(self.store.as_flex(it)?)))
            .take(64)
            .collect();
        let (mut variables, mut body) = (Vec::new(), self.store.zonk(ty));
        while let Some(scheme) = self.store.as_scheme(body) {
            variables.extend_from_slice(&self.store[scheme.vars]);
            body = scheme.body;
        }
        let body = self.store.resolve(body);
        let is_culprit = |&var: &Type| {
            roles.contains(&FlexRole::Unknown(self.store.binder(var).name))
                && !self.store.mentions_outside_families(body, var)
        };
        let mut culprits: Vec<Type> = variables.into_iter().filter(is_culprit).take(4).collect();
        // A variable with no name, beside one that the user wrote, is its kind.
        let is_named = |&var: &Type| self.store.binder(var).name.is_some();
        if culprits.iter().any(is_named) {
            culprits.retain(is_named);
        }
        let mut draft = Draft::new(self, error.primary.span, scope, &culprits, Effort::Brief);
        let whole = draft.ty(ty);
        let shown: Vec<String> = culprits.iter().map(|&var| draft.ty(var)).collect();
        let Some(&first) = culprits.first() else {
            return error.note(format!("No use could determine every variable of {whole}."));
        };
        let (var, store) = (draft.plain(first), &draft.store);
        let holds_it = |it| store.is_family(it) && store.mentions(it, first);
        let reason = match store.find(body, Flags::FAMILY, holds_it) {
            Some(application) => format!(
                "`{var}` occurs only under a family, in {}.\nA family may give one result for \
                 different arguments, so the result does not tell `{var}`.",
                draft.ty(application)
            ),
            None => {
                format!("`{var}` occurs only before the `=>`, so no argument or result tells it.")
            }
        };
        let error = error.label(format!("no use could determine {}", listed(&shown)));
        match draft.store.binder(first).name {
            Some(_) => error.note(reason).note(format!(
                "Add a parameter such as `Proxy {var}`, or turn on `AllowAmbiguousTypes` and pass \
                 `{var}` with `@`."
            )).fixes([Extension::AllowAmbiguousTypes.fix()]),
            None => error.note(format!("It would be {whole}.")).note(reason),
        }
    }
}
