//! A type from outside a match, which only the inside of the match says anything about.

use tyfam_base::{Code, Diagnostic, Fix, Span};
use tyfam_resolve::tree::{Binding, Function};
use tyfam_types::{Quantifiers, ScopeId, Type};

use crate::Explainer;
use crate::block;
use crate::draft::{Draft, Effort};
use tyfam_infer::names_of;
use tyfam_infer::result::Failure;
use tyfam_infer::result::ScopeKind;
use tyfam_infer::result::Title;

impl Explainer<'_, '_> {
    /// Without its signature, a function that matches on a GADT and calls itself gives errors of
    /// every sort. If a signature cures them all, returns the function's span and a better `error`.
    pub(crate) fn missing_signature(
        &mut self,
        error: &Diagnostic,
        failure: &Failure,
        all: &[Failure],
    ) -> Option<(Span, Diagnostic)> {
        if matches!(error.code, Code::Untouchable | Code::Limit | Code::Unsupported)
            || all.iter().all(|it| it.under_equalities.is_none())
        {
            return None;
        }
        let mut draft =
            Draft::new(self, error.primary.span, failure.cause.scope, &[], Effort::Brief);
        let (scope, function) =
            draft.scopes.iter().find_map(|&it| match draft.cause_of(it)?.kind {
                ScopeKind::Inferred([Binding::Function(function)]) if function.calls_itself => {
                    Some((it, function))
                }
                _ => None,
            })?;
        let signatures = draft.signatures_for(function, scope, all);
        let (name, place) = (
            draft.value_name(function.name).to_owned(),
            draft.globals.names.values[function.name].span,
        );
        let offer = draft.offer(function, &signatures)?;
        draft.label(format!("as a result: {}", error.message));
        draft.related(place, "this has no signature".to_owned());
        draft.note(format!(
            "`{name}` matches on a GADT and calls itself at another type, which is never inferred."
        ));
        draft.note(offer);
        Some((function.span, draft.finish(error.code, format!("`{name}` needs a signature"))))
    }
}

impl<'a> Draft<'_, '_, 'a> {
    pub fn untouchable(&mut self, failure: &Failure, var: Type, all: &[Failure]) -> (Code, String) {
        let level = self.level_of(var);
        let home = self.scopes.iter().find(|&&scope| self.store.scopes[scope].level == level);
        // A variable that is still flexible was not generalised, so it is no part of that type.
        let home = home.filter(|_| self.store.as_rigid(var).is_some());
        let home = home.and_then(|&scope| match self.cause_of(scope)?.kind {
            ScopeKind::Inferred(bindings) => Some((scope, bindings)),
            _ => None,
        });
        // Naming the variables in the order of the binding's type makes them those of the offers.
        let first = home.and_then(|it| self.found().type_of(names_of(it.1).next()?));
        if let Some(ty) = first {
            self.plain(ty);
        }
        self.label_finding(failure);
        let mut inside = self.givens.clone();
        inside.retain(|given| self.store.scopes[given.0].level > level);
        self.label_givens(&inside);
        self.note_reason();
        let message = match home {
            Some((scope, bindings)) => self.ask_for_signature(scope, bindings, all),
            None => {
                self.note("State the type outside: give the nearest definition a signature, or annotate the `case`.".to_owned());
                "a type outside this match cannot be inferred from inside it".to_owned()
            }
        };
        (Code::Untouchable, message)
    }

    /// Proposes each of `signatures` for `function` as a fix, and returns the note that lists them.
    fn offer(&mut self, function: &Function<'_>, signatures: &[Type]) -> Option<String> {
        let heading = match signatures.len() {
            0 => return None,
            1 => "It checks with this signature:",
            _ => "It checks with each of these, and none is more general than another. Add one:",
        };
        let name = self.value_name(function.name).to_owned();
        let show = |&ty: &Type| self.signature(&name, ty, Quantifiers::Implicit);
        let lines: Vec<String> = signatures.iter().map(show).collect();
        let note = block(heading, &lines);
        for text in lines {
            self.fix(Fix::Signature { definition: function.span, text });
        }
        Some(note)
    }

    fn note_reason(&mut self) {
        let reason = match self.given_equalities().first() {
            Some(&(_, left, right)) => {
                let [left, right] = self.types([left, right]);
                format!(
                    "Inside the match {left} and {right} are the same type. Outside they need not be."
                )
            }
            None => "The match may make types equal that differ outside it.".to_owned(),
        };
        self.note(reason + "\nSo a type that is found inside does not settle the type outside.");
    }

    fn ask_for_signature(
        &mut self,
        scope: ScopeId,
        bindings: &'a [Binding<'a>],
        all: &[Failure],
    ) -> String {
        let name = self.title(Title::Bindings(bindings));
        let (signatures, offer) = match bindings {
            [Binding::Function(function)] if self.effort == Effort::Thorough => {
                let signatures = self.signatures_for(function, scope, all);
                (signatures.len(), self.offer(function, &signatures))
            }
            _ => (0, None),
        };
        self.note(offer.unwrap_or_else(|| format!("Give `{name}` a signature.")));
        match signatures {
            0 | 1 => format!("the type of `{name}` cannot be inferred from inside this match"),
            _ => format!("`{name}` has no best type, so it needs a signature"),
        }
    }
}
