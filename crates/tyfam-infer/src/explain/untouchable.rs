//! A type from outside a match, which only the inside of the match says anything about.

use tyfam_base::Code;
use tyfam_resolve::tree::Binding;
use tyfam_types::{Quantifiers, Type};

use super::draft::{Draft, Effort};
use super::triage::Failure;
use super::{block, prefix_form};
use crate::cause::ScopeKind;
use crate::toplevel::Title;

impl Draft<'_, '_> {
    pub fn untouchable(&mut self, failure: &Failure, var: Type, all: &[Failure]) -> (Code, String) {
        self.label_finding(failure);
        let level = self.level_of(var);
        let mut inside = self.givens.clone();
        inside.retain(|given| self.store.scopes[given.0].level > level);
        self.label_givens(&inside);

        let home = self.scopes.iter().find(|&&scope| self.store.scopes[scope].level == level);
        let home = home.and_then(|&scope| Some((scope, self.cause_of(scope)?.kind)));
        let Some((scope, ScopeKind::Inferred(bindings))) = home else {
            self.note_reason();
            self.note(
                "State the type outside the match: give the local definition a signature, or \
                 annotate the `case`."
                    .to_owned(),
            );
            return (
                Code::Untouchable,
                "a type outside this match cannot be inferred from inside it".to_owned(),
            );
        };
        let name = self.title(Title::Bindings(bindings));
        let signatures = match bindings {
            [Binding::Function(function)] if self.effort == Effort::Thorough => {
                self.signatures_for(function, scope, all)
            }
            _ => Vec::new(),
        };
        let show = |&ty: &Type| {
            let ty = super::printer().signature(&self.store, ty, Quantifiers::Implicit);
            format!("{} :: {ty}", prefix_form(&name))
        };
        let lines: Vec<String> = signatures.iter().map(show).collect();
        self.note_reason();
        self.note(match lines.len() {
            0 => format!("Give `{name}` a signature, and fix the type of any `case` in it that is not its result."),
            1 => block("It checks with this signature:", &lines),
            _ => block("It checks with each of these, and none is more general than another. Add one:", &lines),
        });
        let message = match lines.len() {
            0 | 1 => format!("the type of `{name}` cannot be inferred from inside this match"),
            _ => format!("`{name}` has no best type, so it needs a signature"),
        };
        (Code::Untouchable, message)
    }

    fn note_reason(&mut self) {
        let reason = match self.given_equalities().first() {
            Some(&(_, left, right)) => {
                let [left, right] = self.types([left, right]);
                format!(
                    "Inside the match {left} and {right} are the same type, but outside they differ."
                )
            }
            None => "The match may make types equal that differ outside it.".to_owned(),
        };
        self.note(reason + "\nSo a type that is found inside does not settle the type outside.");
    }
}
