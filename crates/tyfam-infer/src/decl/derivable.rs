//! Which classes can be derived for a type, and why the others cannot.

use std::iter::successors;

use tyfam_base::Span;
use tyfam_resolve::tree::Extension;
use tyfam_types::{Sort, Store, TyCon, Type};

use super::Declarer;
use super::functorial::Functorial;
use crate::Globals;
use crate::globals::{Constructor, DataId};
use crate::result::{Checks, DerivingFault, Feature, Obstacle};

/// What the methods of a derivable class do with a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Derivable {
    /// `Eq` and `Ord` match two values and compare their fields.
    Comparison,
    Show,
    Read,
    Enum,
    Bounded,
    /// It compares too, but needs the shape that `Bounded` does.
    Ix,
    Functorial(Functorial),
}

/// The constructors of `data`, unless one of them was wrong.
pub(super) fn constructors_of<'g>(
    globals: &'g Globals<'_>,
    data: DataId,
) -> Option<Vec<&'g Constructor>> {
    globals.data.types[data].constructors.iter().map(|&con| globals.constructor(con)).collect()
}

impl Declarer<'_, '_> {
    /// How to derive `class`, which lacks its last argument. Any other recipe than these is
    /// `unsupported` if its extension is on and it could fit, and otherwise wrong.
    pub(super) fn recipe(
        &mut self,
        class: Type,
        data: Option<DataId>,
        span: Span,
    ) -> Checks<Derivable> {
        let (globals, store) = (&*self.globals, &mut **self.store);
        let con = store.head_of(class).expect("the head names a class");
        let name = if globals.is_builtin(con) { store.tycon_name(con) } else { "" };
        let (stock, functorial) = (stock(name), Functorial::named(name));
        let may_borrow = globals.extensions.has(Extension::GeneralizedNewtypeDeriving)
            && !matches!(name, "Read" | "Show" | "Traversable");
        let dropped = dropped_arguments(store, class);
        let fits = dropped.filter(|&count| {
            data.is_none_or(|it| count <= store.children(globals.data.types[it].head).len())
        });
        let by_newtype = may_borrow
            && data
                .zip(fits)
                .is_some_and(|(data, count)| can_unwrap(globals, store, con, data, count));
        let obstacle = match (stock, functorial) {
            (Some(how), _) if how != Derivable::Enum || !by_newtype => return Ok(how),
            _ if store.tycons[con].sort != Sort::Class || con == TyCon::EQUALITY => {
                Obstacle::NoInstances
            }
            _ if fits.is_none() => Obstacle::Kind,
            (_, Some(how)) if globals.extensions.has(how.extension()) => {
                return Ok(Derivable::Functorial(how));
            }
            _ if by_newtype && self.roles.has_nominal_method(globals, store, con) => {
                Obstacle::NominalRole
            }
            _ if by_newtype => {
                return self
                    .reject(span, Feature::DerivingBy(Extension::GeneralizedNewtypeDeriving));
            }
            (_, Some(how)) => {
                // From here on it counts as named, so that this is the only error.
                self.report(span, DerivingFault::Needs(con, how.extension()));
                self.globals.extensions = self.globals.extensions.with(how.extension());
                return Ok(Derivable::Functorial(how));
            }
            _ if globals.extensions.has(Extension::DeriveAnyClass) => {
                return self.reject(span, Feature::DerivingBy(Extension::DeriveAnyClass));
            }
            _ => Obstacle::NoRecipe,
        };
        self.reject(span, DerivingFault::NotDerivable(con, obstacle))
    }
}

fn stock(class: &str) -> Option<Derivable> {
    match class {
        "Eq" | "Ord" => Some(Derivable::Comparison),
        "Show" => Some(Derivable::Show),
        "Read" => Some(Derivable::Read),
        "Enum" => Some(Derivable::Enum),
        "Bounded" => Some(Derivable::Bounded),
        "Ix" => Some(Derivable::Ix),
        _ => None,
    }
}

/// How many arguments a type leaves out in an instance of `class`: one for `Functor`.
fn dropped_arguments(store: &mut Store, class: Type) -> Option<usize> {
    let kind = store.kind_of(class);
    let (argument, result) = store.split_function(kind)?;
    let is_unary = store.shallow(result) == Type::CONSTRAINT;
    let results = successors(Some(argument), |&it| Some(store.split_function(it)?.1));
    is_unary.then(|| results.count() - 1)
}

/// Whether a newtype could borrow `class` from its field. That must end in the `dropped`
/// parameters, and each associated family must be one of types, indexed by the newtype.
fn can_unwrap(
    globals: &Globals<'_>,
    store: &mut Store,
    class: TyCon,
    data: DataId,
    dropped: usize,
) -> bool {
    let Some(constructors) = constructors_of(globals, data) else { return true };
    let [only] = &constructors[..] else { return false };
    let (true, &[field]) = (only.is_newtype, &only.fields[..]) else { return false };
    let (mut field, mut head) = (store.resolve(field), only.parent);
    for _ in 0..dropped {
        match (store.split_app(field), store.split_app(head)) {
            (Some((f, a)), Some((g, b))) if a == b && !store.mentions(f, a) => {
                (field, head) = (f, g)
            }
            _ => return false,
        }
    }
    let last = store.axioms.classes.get(class).and_then(|it| it.params.last());
    globals.classes.families_of.get(&class).into_iter().flatten().all(|family| {
        store.tycons[*family].sort != Sort::DataFamily
            && last.is_some_and(|last| globals.classes.associated[family].params.contains(last))
    })
}
