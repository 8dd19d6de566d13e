//! An update cannot change a parameter that a field which stays mentions:
//!
//! ```text
//! data T a = T { k :: a, v :: a }
//! f :: T Int -> T Bool
//! f t = t { v = True }              -- `k` is still an `Int`
//! ```

use tyfam_types::{Flags, Predicate, Type};

use crate::SEARCHED;
use crate::draft::{Draft, Effort};
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Dependent, Keeper, KeptParameter, of_declaration};
use tyfam_infer::result::{Reason, Why};

impl Draft<'_, '_, '_> {
    /// Labels the field that fixes the type, and says that it does.
    pub fn kept_field(&mut self, failure: &Failure) -> Option<String> {
        if self.effort == Effort::Brief {
            return None;
        }
        let all = of_declaration(&self.inferred.notes.kept, failure.cause.declaration, |it| {
            it.declaration
        });
        let is_near = |it: &&KeptParameter| {
            let (Dependent::Record(span) | Dependent::Value(span)) = it.dependent;
            span.contains(failure.cause.span)
        };
        let near: Vec<_> = all.iter().take(SEARCHED).filter(is_near).copied().collect();
        let kept = near.into_iter().rev().find(|it| self.is_to_blame(it, failure))?;
        let parameter = self.call(self.store.binder(kept.parameter).name);
        Some(match kept.keeper {
            Keeper::Field(id) => {
                let (span, field) =
                    (self.globals.names.values[id].span, self.value_name(id).to_owned());
                self.related(span, format!("the type of `{field}` mentions {parameter}"));
                format!(
                    "The update leaves the field `{field}` as it is, so it cannot change the parameter {parameter}.\n\
                     To change that, update `{field}` too, and every other field that mentions it."
                )
            }
            Keeper::Context(name) => format!(
                "`{}` constrains this parameter, so an update cannot change it.\n\
                 Match on the record and build a new one.",
                self.text(name)
            ),
        })
    }

    fn is_to_blame(&mut self, kept: &KeptParameter, failure: &Failure) -> bool {
        match (kept.dependent, failure.why(), failure.cause.reason) {
            // The record has the right type, but for the argument in this place.
            (Dependent::Record(_), Why::Updated(_), Reason::Fit { actual, expected, .. }) => {
                let actual = self.store.resolve(actual);
                let [found, wanted] =
                    [actual, expected.ty].map(|ty| self.store.copy(self.store.children(ty)));
                let mut pairs = found.into_iter().zip(wanted);
                self.store.head_of(actual) == self.store.head_of(expected.ty)
                    && pairs.any(|(it, ty)| ty == kept.ty && !self.could_match(it, ty))
            }
            (Dependent::Value(_), Why::Argument { function, .. }, _)
                if !self.store.has(function.ty, Flags::FORALL) =>
            {
                false
            }
            (
                Dependent::Value(_),
                Why::Field(_) | Why::Element(_) | Why::Branch(_) | Why::Argument { .. },
                _,
            ) => {
                let ty = self.store.resolve(kept.ty);
                let parts = match failure.wanted.predicate {
                    Predicate::Equal(left, right) => [left, right],
                    Predicate::Holds(constraint) => [self.constrained(constraint); 2],
                };
                parts.into_iter().any(|part| self.is_part_of(part, ty))
            }
            _ => false,
        }
    }

    fn is_part_of(&self, part: Type, whole: Type) -> bool {
        let mut pending = vec![whole];
        for _ in 0..256 {
            match pending.pop() {
                Some(ty) if ty == part => return true,
                Some(ty) => pending.extend(&self.store[self.store.children(ty)]),
                None => break,
            }
        }
        false
    }
}
