//! What the solver leaves unsolved becomes error messages.
//!
//! | file | job |
//! |---|---|
//! | `triage` | Which residuals are mistakes, and which only follow from one |
//! | `equality`, `class` | The message for an equality, and for a class constraint |
//! | `context` | The labels that say where a type or a given comes from |
//! | `kinds`, `misuse` | Errors that are found without the solver |
//! | `hole` | What would fit in a `_` |

mod class;
mod context;
mod equality;
mod hole;
mod kinds;
mod misuse;
mod triage;

use tyfam_types::{Printer, Style, Type};

pub(crate) use hole::Hole;

use crate::checker::Checker;

/// A type in a message is cut short after about this many bytes.
const TYPE_BYTES: usize = 240;

/// `1 argument`, `2 arguments`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Prints the types of one message, so that each variable has one name throughout.
struct Writer(Printer);

impl Writer {
    /// The user's own variables in `types` keep their names.
    fn new(checker: &mut Checker<'_>, types: &[Type]) -> Writer {
        let mut printer = Printer::new(Style::Source).with_budget(TYPE_BYTES);
        for &ty in types {
            let ty = checker.store.zonk(ty);
            printer.reserve(&checker.store, ty);
        }
        Writer(printer)
    }

    fn ty(&mut self, checker: &mut Checker<'_>, ty: Type) -> String {
        let ty = checker.store.zonk(ty);
        self.0.ty(&checker.store, ty)
    }
}

impl Checker<'_> {
    pub fn show(&mut self, ty: Type) -> String {
        Writer::new(self, &[ty]).ty(self, ty)
    }

    pub fn show_all<const N: usize>(&mut self, types: [Type; N]) -> [String; N] {
        let mut writer = Writer::new(self, &types);
        types.map(|ty| writer.ty(self, ty))
    }
}
