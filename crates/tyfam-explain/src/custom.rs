//! An error that the program words itself, with `TypeError`.

use tyfam_base::{Code, Diagnostic};
use tyfam_infer::result::{Failure, Fault};
use tyfam_types::{Flags, Intrinsic, Predicate, Type, TypeLiteral};

use crate::Explainer;
use crate::draft::{Draft, Effort};
use crate::triage::Mistake;

/// A message is cut off after this many pieces, or this many bytes. Families can double it at each step.
const MOST_PIECES: usize = 400;
const MOST_BYTES: usize = 4_000;

impl Explainer<'_, '_> {
    pub fn custom_fault(
        &mut self,
        fault: &Fault,
        error: Type,
        inferred: Option<Type>,
    ) -> Diagnostic {
        let types = [inferred.unwrap_or(error)];
        let mut draft = Draft::new(self, fault.span, fault.scope, &types, Effort::Thorough);
        if let Some(ty) = inferred {
            let shown = draft.ty(ty);
            draft.label(format!("this would have type {shown}"));
            draft.note_reductions_in(ty);
        } else {
            draft.label("this type has a `TypeError` in it".to_owned());
            draft.note(
                "To put the error off until a use, make it the result of a family or the context of an instance."
                    .to_owned(),
            );
        }
        let error = draft.ask(|solver| solver.normal_form(error)).unwrap_or(error);
        let message = draft.custom_text(error);
        draft.finish(Code::Custom, message)
    }
}

impl Draft<'_, '_, '_> {
    /// The `TypeError` that is left in a wanted, however deep.
    pub fn custom_error(&self, failure: &Failure) -> Option<Type> {
        failure.wanted.predicate.types().find_map(|ty| self.store.custom_error_in(ty))
    }

    pub fn custom(&mut self, mistake: &Mistake, error: Type) -> (Code, String) {
        let failure = &mistake.first;
        self.label_mistake(mistake);
        self.label_relevant_givens(&failure.types());
        self.note_reductions(failure);
        let mut sides = failure.wanted.predicate.types();
        if let Some(stuck) = sides.find_map(|ty| self.stuck_around(ty, error)) {
            let stuck = self.ty(stuck);
            self.note(format!("{stuck} is stuck, so the error in it is not ruled out."));
        }
        (Code::Custom, self.custom_text(error))
    }

    /// Another family that has `error` among its arguments, such as an `If`.
    fn stuck_around(&self, ty: Type, error: Type) -> Option<Type> {
        let is_around =
            |it| it != error && self.store.is_family(it) && self.store.mentions(it, error);
        self.store.find(ty, Flags::FAMILY, is_around)
    }

    fn note_reductions_in(&mut self, ty: Type) {
        let body = self.store.as_scheme(ty).map_or(ty, |scheme| scheme.body);
        let unknown = self.fresh(Type::TYPE);
        self.note_reductions_of(Predicate::Equal(body, unknown));
    }

    fn custom_text(&mut self, error: Type) -> String {
        let Some((_, &[.., message])) = self.store.as_intrinsic(error) else {
            unreachable!("a `TypeError` has a message")
        };
        let (mut text, mut pending) = (String::new(), vec![Piece::Message(message)]);
        for _ in 0..MOST_PIECES {
            let column = text.rsplit('\n').next().map_or(0, |line| line.chars().count());
            match pending.pop() {
                Some(Piece::Message(it)) => text += &self.open(it, column, &mut pending),
                Some(Piece::Break { column }) => text += &format!("\n{:column$}", ""),
                None => break,
            }
            if text.len() > MOST_BYTES {
                break;
            }
        }
        if text.len() > MOST_BYTES || !pending.is_empty() {
            text.truncate(text.floor_char_boundary(MOST_BYTES));
            text.push('…');
        }
        if text.trim().is_empty() { "a `TypeError` with no text".to_owned() } else { text }
    }

    /// The text of a `message` that starts at `column`, or else its parts, which join `pending`.
    fn open(&mut self, message: Type, column: usize, pending: &mut Vec<Piece>) -> String {
        match self.store.as_intrinsic(message) {
            Some((Intrinsic::Beside, &[left, right])) => {
                pending.extend([right, left].map(Piece::Message));
            }
            Some((Intrinsic::Above, &[upper, lower])) => {
                pending.extend([
                    Piece::Message(lower),
                    Piece::Break { column },
                    Piece::Message(upper),
                ]);
            }
            Some((Intrinsic::Text, &[text]))
                if let Some(TypeLiteral::Symbol(text)) = self.store.as_literal(text) =>
            {
                return text.chars().take(MOST_BYTES + 1).collect();
            }
            Some((Intrinsic::Text | Intrinsic::ShowType, &[.., ty])) => return self.at_length(ty),
            _ => return self.at_length(message),
        }
        String::new()
    }
}

enum Piece {
    Message(Type),
    Break { column: usize },
}
