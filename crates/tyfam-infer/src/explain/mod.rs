//! What the solver leaves unsolved becomes error messages.
//!
//! | file | job |
//! |---|---|
//! | `triage` | Which residuals are mistakes, and which only follow from one |
//! | `draft` | A message in the making: its labels, and its bounded questions to the solver |
//! | `naming`, `elide` | The names of variables, and the outline of a huge type |
//! | `context` | The labels that say where a type, a variable or a given comes from |
//! | `equality` | Why two types are not equal |
//! | `slips` | The usual slips behind a mismatch, and their cures |
//! | `withheld` | A match that would help, if it were not lazy or late |
//! | `rebinding` | A local signature's variable that was meant to be an outer one |
//! | `update` | The field that keeps an update from changing a type |
//! | `family` | Reductions: those made, and the one that is stuck |
//! | `limit` | Reductions and searches for an instance that do not end |
//! | `untouchable`, `signatures` | A match with no best type, and the signatures that would do |
//! | `class` | A missing instance |
//! | `ambiguity`, `undetermined` | A type that nothing determines, under a class or a family |
//! | `kinds`, `misuse` | Errors that are found without the solver |
//! | `hole` | What would fit in a `_` |

mod ambiguity;
mod class;
mod context;
mod draft;
mod elide;
mod equality;
mod family;
mod hole;
mod kinds;
mod limit;
mod misuse;
mod naming;
mod rebinding;
mod signatures;
mod slips;
mod triage;
mod undetermined;
mod untouchable;
mod update;
mod withheld;

use std::rc::Rc;

pub(crate) use tyfam_base::text::count;
use tyfam_base::text::prefix_form;
use tyfam_types::{Predicate, Printer, Quantifiers, ScopeId, Style, Type};

pub(crate) use hole::Hole;

use crate::checker::Checker;
use crate::environment::Constructor;

/// A type in a message is shown in full up to this many bytes.
const TYPE_BYTES: usize = 160;
/// Likewise a signature, which may have to be copied, and a missing instance.
const SIGNATURE_BYTES: usize = 600;

const MORE_FUEL: &str =
    "If they do end, allow more with `--fuel N`, or any number with `--fuel 0`.";

/// A linear search for advice gives up after this many entries.
const SEARCHED: usize = 2_000;

/// `a`, `a and b`, `a, b and c`.
fn listed(items: &[String]) -> String {
    match items {
        [init @ .., last] if !init.is_empty() => format!("{} and {last}", init.join(", ")),
        _ => items.concat(),
    }
}

/// A heading, with `lines` indented under it.
fn block(heading: &str, lines: &[String]) -> String {
    lines.iter().fold(heading.to_owned(), |text, line| text + "\n  " + line)
}

fn printer() -> Printer {
    Printer::new(Style::Source).with_budget(SIGNATURE_BYTES)
}

impl Checker<'_> {
    pub fn show(&mut self, ty: Type) -> String {
        let [shown] = self.show_all([ty]);
        shown
    }

    /// Each variable has one name throughout, and the user's own keep theirs.
    pub fn show_all<const N: usize>(&mut self, types: [Type; N]) -> [String; N] {
        self.show_in(self.scope, types)
    }

    pub fn show_in<const N: usize>(&mut self, scope: ScopeId, types: [Type; N]) -> [String; N] {
        let types = types.map(|ty| self.store.zonk(ty));
        let mut printer = self.printer_for(&draft::nearest_scopes(&self.store, scope), &types);
        types.iter().for_each(|&ty| printer.reserve(&self.store, ty));
        types.map(|ty| printer.ty(&mut self.store, ty))
    }

    /// `name :: ty`, for a closed type.
    fn signature(&mut self, name: &str, ty: Type, quantifiers: Quantifiers) -> String {
        let shown = printer().signature(&mut self.store, ty, quantifiers);
        format!("{} :: {shown}", prefix_form(name))
    }

    /// Whether a match on a value of type `ty` can bring an equality on its argument `index`.
    fn refines(&mut self, ty: Type, index: Type) -> bool {
        let ty = self.store.resolve(ty);
        let Some(at) = self.store[self.store.children(ty)].iter().position(|&it| it == index)
        else {
            return false;
        };
        self.first_constructors(ty).iter().any(|constructor| {
            let own = self.store[self.store.children(constructor.parent)].get(at).copied();
            constructor.context.iter().any(|&given| {
                matches!(self.store.predicate(given), Predicate::Equal(left, _) if Some(left) == own)
            })
        })
    }

    /// Enough of the constructors of the data type `ty` to tell its style.
    fn first_constructors(&mut self, ty: Type) -> Vec<Rc<Constructor>> {
        let data = self.head_of(ty).and_then(|con| self.env.data_of.get(con)?.first());
        let Some(&data) = data else { return Vec::new() };
        let all = self.env.data_types[data].constructors.clone();
        all.iter().take(64).filter_map(|&con| self.lookup_constructor(con).ok()).collect()
    }

    /// The parameters and the result of a function type, under any `forall`.
    fn parameters(&mut self, mut ty: Type) -> (Vec<Type>, Type) {
        let mut parameters = Vec::new();
        loop {
            if let Some(scheme) = self.as_scheme(ty) {
                ty = scheme.body;
            } else if let Some((parameter, result)) = self.store.split_function(ty) {
                parameters.push(parameter);
                ty = result;
            } else {
                return (parameters, ty);
            }
        }
    }

    fn arity(&mut self, ty: Type) -> usize {
        self.parameters(ty).0.len()
    }
}
