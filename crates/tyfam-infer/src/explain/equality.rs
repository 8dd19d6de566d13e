//! Why two types could not be made equal.

use tyfam_base::{Code, Diagnostic};
use tyfam_types::{Flags, Level, Status, Type};

use super::Writer;
use super::triage::Failure;
use crate::cause::Reason;
use crate::checker::Checker;

enum Fault {
    Clash,
    Occurs { var: Type, ty: Type },
    Escape { skolem: Type },
    Untouchable { var: Type },
    Stuck { application: Type },
}

impl Checker<'_> {
    fn level_of(&mut self, var: Type) -> Level {
        match self.store.as_flex(var) {
            Some(var) => self.store.flex_level(var),
            None => self.store.rigid_level(var),
        }
    }

    fn classify(&mut self, failure: &Failure, left: Type, right: Type) -> Fault {
        let sides = [(left, right), (right, left)];
        if sides.iter().any(|side| self.store.has(side.0, Flags::FORALL)) {
            return Fault::Clash;
        }
        for (var, ty) in sides {
            if !self.is_unknown(var, failure.scope) {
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
            if failure.under_equalities.is_some_and(|scope| self.store.scopes[scope].level > level)
            {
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

    pub(super) fn describe_equality(
        &mut self,
        failure: &Failure,
        left: Type,
        right: Type,
    ) -> Diagnostic {
        let (actual, expected) = match failure.cause.reason {
            Reason::Fit { actual, expected, .. } => (actual, expected.ty),
            Reason::Constraint { .. } => (left, right),
        };
        let writer = &mut Writer::new(self, &[expected, actual, left, right]);
        let (expected, actual) = (writer.ty(self, expected), writer.ty(self, actual));
        let (code, message) = match self.classify(failure, left, right) {
            Fault::Clash => {
                (Code::Mismatch, format!("expected `{expected}`, but found `{actual}`"))
            }
            Fault::Occurs { var, ty } => {
                let (var, ty) = (writer.ty(self, var), writer.ty(self, ty));
                (Code::Occurs, format!("`{var}` would have to equal `{ty}`, which contains it"))
            }
            Fault::Escape { skolem } => (
                Code::SkolemEscape,
                format!("the type `{}` would leave its scope", writer.ty(self, skolem)),
            ),
            Fault::Untouchable { var } => {
                let var = writer.ty(self, var);
                (
                    Code::Untouchable,
                    format!("the type `{var}` cannot be inferred inside this match"),
                )
            }
            Fault::Stuck { application } => (
                Code::StuckFamily,
                format!("`{}` does not reduce to the type needed", writer.ty(self, application)),
            ),
        };
        let error = Diagnostic::new(code, failure.cause.span, message);
        let error = self.label_cause(error, &failure.cause, writer);
        self.label_givens(error, failure.cause.scope, writer)
    }
}
