//! Mistakes in the small parts of a declaration that have a form of their own: dependencies,
//! injectivity, roles, overlap pragmas and deriving strategies.

use tyfam_base::{Diagnostic, Span};

use super::{Site, error};
use crate::token::Kind;

/// The error for the `=` of `type family F a = Int`.
pub fn equation_in_header(sign: Span) -> Diagnostic {
    error(sign, "the equations of a family follow `where`, or stand in `type instance`")
}

impl Site<'_> {
    /// An `=` in the header of a family, which is not there to name the result.
    pub(super) fn equation_for_result(&self) -> Option<Diagnostic> {
        use Kind::*;
        let read = self.tokens.iter().take(self.at + 1).map(|token| token.kind);
        let is_header =
            read.clone().take(2).eq([Type, Family]) && read.clone().all(|it| it != Where);
        if !is_header || self.tokens.iter().any(|token| token.kind == Bar) {
            return None;
        }
        let sign = read.clone().position(|kind| kind == Equals)?;
        let at_sign = Site::new(self.text, self.tokens, sign, None, Vec::new());
        Some(at_sign.missing_where().unwrap_or_else(|| equation_in_header(self.tokens[sign].span)))
    }

    pub(super) fn annotation(&self) -> Option<Diagnostic> {
        use Kind::*;
        let item = self.item();
        let find = |kind| item.iter().find(|token| token.kind == kind);
        let in_header = |kind| find(kind).is_some() && find(Where).is_none();
        let culprit = self.culprit().map(|token| token.kind);
        let note = match (item.first().map(|first| first.kind), culprit) {
            (_, Some(OverlapPragma)) => {
                let message = "this pragma belongs directly after `instance`, and only once";
                return Some(error(self.culprit()?.span, message));
            }
            (_, Some(Via | Stock | Anyclass | Newtype)) if find(Deriving).is_some() => {
                "A clause has one strategy: `stock`, `newtype` or `anyclass` before its classes, or `via T` after them."
            }
            (Some(Type), _) if find(Role).is_some() => {
                "The form is `type role T nominal _`, with a role or `_` for each parameter."
            }
            _ if self.lacks_where() => return None,
            (Some(Class), _) if in_header(Bar) => {
                "Dependencies relate type variables, as in `class C a b c | a b -> c, c -> a`."
            }
            (Some(Type), _)
                if in_header(Bar) && (find(Family).is_some() || self.open.len() == 1) =>
            {
                "The form is `type family F a b = r | r -> a b`, with one arrow."
            }
            (Some(Type), _) if in_header(Family) && find(Equals).is_some() => {
                "The form is `type family F a = r | r -> a`, or with `= (r :: k)`."
            }
            _ => return None,
        };
        let message =
            self.culprit().map(|it| (it, format!("{} cannot stand here", self.quote(it))));
        let ending = |it| (it, format!("expected something more after {}", self.quote(it)));
        let (token, message) = message.or(self.previous().map(ending))?;
        Some(error(token.span, message).note(note))
    }
}
