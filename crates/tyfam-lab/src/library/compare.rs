//! The differences between the library and GHC's.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::describe::{Naming, describe, titled};
use super::facts::{Facts, Id, Shape, Type};
use super::print::print;

/// The subject and aspect of each difference that `docs/language.md` states, under "Library".
pub const MEANT: &[(&str, &str)] = &[
    // GHC has these built in.
    ("type Data.Coerce.Coercible", "superclasses"),
    ("type GHC.TypeLits.+", "equations"),
    ("type GHC.TypeLits.-", "equations"),
    ("type GHC.TypeLits.*", "equations"),
    ("type GHC.TypeLits.^", "equations"),
    ("type GHC.TypeLits.Div", "equations"),
    ("type GHC.TypeLits.Mod", "equations"),
    ("type GHC.TypeLits.<=?", "equations"),
    ("type GHC.TypeLits.CmpNat", "equations"),
    ("type GHC.TypeLits.CmpSymbol", "equations"),
    ("type GHC.TypeLits.AppendSymbol", "equations"),
    // The library can have no orphans.
    (
        "forall t1. (Control.Monad.Error.Class.Error t1) => Control.Applicative.Alternative (Either t1)",
        "instance",
    ),
    (
        "forall t1. (Control.Monad.Error.Class.Error t1) => Control.Applicative.Alternative (Either t1)",
        "orphan",
    ),
    (
        "forall t1. (Control.Monad.Error.Class.Error t1) => Control.Monad.MonadPlus (Either t1)",
        "instance",
    ),
    (
        "forall t1. (Control.Monad.Error.Class.Error t1) => Control.Monad.MonadPlus (Either t1)",
        "orphan",
    ),
    // A constructor stands in for the pattern synonym.
    ("Control.Exception.ErrorCall", "sort"),
    ("type Control.Exception.ErrorCall", "constructors"),
    ("type Control.Exception.ErrorCall", "members"),
    // No program can name the type.
    ("Show Internal.RuntimeRep", "instance"),
];

#[derive(Debug, PartialEq)]
pub struct Difference {
    pub subject: String,
    pub aspect: &'static str,
    pub ours: Option<String>,
    pub ghcs: Option<String>,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [ours, ghcs] = [&self.ours, &self.ghcs].map(|it| it.as_deref().unwrap_or("absent"));
        write!(f, "{}: {}\n  tyfam  {ours}\n  GHC    {ghcs}", self.subject, self.aspect)
    }
}

#[derive(Default)]
pub struct Comparison {
    pub differences: Vec<Difference>,
    pub compared: usize,
}

/// A library, with the exports that count.
struct Side<'f> {
    facts: &'f Facts,
    exports: BTreeMap<String, Vec<Id>>,
    naming: Naming,
}

impl Side<'_> {
    fn new(facts: &Facts, exports: BTreeMap<String, Vec<Id>>) -> Side<'_> {
        Side { facts, naming: Naming::new(&exports), exports }
    }

    /// Which thing each export is.
    fn exports(&self) -> BTreeMap<String, String> {
        listed(&self.exports).map(|(subject, id)| (subject, self.naming.name(id))).collect()
    }

    /// How often each instance is declared, of those that have only `known` types in their heads.
    fn instances(&self, all: &[Type], known: &BTreeSet<String>) -> BTreeMap<String, String> {
        let is_known = |id: &Id| id.home.is_empty() || known.contains(&self.naming.title(id));
        let mut counts = BTreeMap::new();
        for instance in all.iter().filter(|it| it.has_only(&is_known)) {
            *counts.entry(print(instance, &self.naming).text).or_insert(0) += 1;
        }
        counts.into_iter().map(|(text, count)| (text, format!("{count} declared"))).collect()
    }
}

/// Each export, as in `Data.Map (type Map)`.
fn listed(exports: &BTreeMap<String, Vec<Id>>) -> impl Iterator<Item = (String, &Id)> {
    exports.iter().flat_map(|(module, ids)| ids.iter().map(move |id| (export(module, id), id)))
}

fn export(module: &str, id: &Id) -> String {
    format!("{module} ({})", titled(id, &id.spelling))
}

/// No program can spell `Int#` without `MagicHash`.
fn is_magic(id: &Id) -> bool {
    id.spelling.ends_with('#') && id.spelling.contains(char::is_alphabetic)
}

/// A difference that is `meant` is left out, and is itself reported if it is not there.
pub fn compare(ours: &Facts, ghcs: &Facts, meant: &[(&str, &'static str)]) -> Comparison {
    let unsupported: BTreeSet<String> = listed(&ours.unsupported).map(|it| it.0).collect();
    let mut supported = ghcs.exports.clone();
    for (module, ids) in &mut supported {
        ids.retain(|id| !is_magic(id) && !unsupported.contains(&export(module, id)));
    }
    let mut comparison = Comparison::default();
    let all: BTreeSet<String> = listed(&ghcs.exports).map(|it| it.0).collect();
    for subject in unsupported {
        let said = Some("unsupported".to_owned());
        comparison.fact(&subject, "export", said.clone(), said.filter(|_| all.contains(&subject)));
    }

    let (ours, ghcs) = (Side::new(ours, ours.exports.clone()), Side::new(ghcs, supported));
    comparison.tables("export", ours.exports(), ghcs.exports());
    comparison.things(&ours, &ghcs);
    let known = ours.facts.things.iter().map(|it| ours.naming.title(&it.id)).collect();
    let [own, other] = [&ours, &ghcs].map(|it| it.instances(&it.facts.instances, &known));
    comparison.tables("instance", own, other);
    let [own, other] = [&ours, &ghcs].map(|it| it.instances(&it.facts.orphans, &known));
    comparison.tables("orphan", own, other);
    comparison.allow(meant);
    comparison
}

impl Comparison {
    fn fact(
        &mut self,
        subject: &str,
        aspect: &'static str,
        ours: Option<String>,
        ghcs: Option<String>,
    ) {
        self.compared += 1;
        if ours != ghcs {
            self.differences.push(Difference { subject: subject.to_owned(), aspect, ours, ghcs });
        }
    }

    fn tables(
        &mut self,
        aspect: &'static str,
        ours: BTreeMap<String, String>,
        mut ghcs: BTreeMap<String, String>,
    ) {
        ours.into_iter()
            .for_each(|(it, ours)| self.fact(&it, aspect, Some(ours), ghcs.remove(&it)));
        ghcs.into_iter().for_each(|(it, ghcs)| self.fact(&it, aspect, None, Some(ghcs)));
    }

    fn things(&mut self, ours: &Side, ghcs: &Side) {
        let by_title: BTreeMap<_, _> =
            ghcs.facts.things.iter().map(|it| (ghcs.naming.title(&it.id), it)).collect();
        for thing in &ours.facts.things {
            let title = ours.naming.title(&thing.id);
            let own = describe(thing, ours.facts, &ours.naming);
            let Some(other) = by_title.get(&title) else {
                // An export has been reported, and a private synonym or constructor is never seen.
                let is_seen = !thing.id.is_term && !matches!(thing.shape, Shape::Synonym(_));
                if is_seen && !ours.naming.is_exported(&thing.id) {
                    self.fact(&title, "sort", own.get("sort").cloned(), None);
                }
                continue;
            };
            let mut other = describe(other, ghcs.facts, &ghcs.naming);
            let is_alike = own["sort"] == other["sort"];
            for (aspect, own) in own.into_iter().filter(|it| is_alike || it.0 == "sort") {
                self.fact(&title, aspect, Some(own), other.remove(aspect));
            }
        }
    }

    fn allow(&mut self, meant: &[(&str, &'static str)]) {
        for &(subject, aspect) in meant {
            match self
                .differences
                .iter()
                .position(|it| (&*it.subject, it.aspect) == (subject, aspect))
            {
                Some(at) => _ = self.differences.remove(at),
                None => {
                    self.fact(subject, aspect, Some("meant to differ".into()), Some("alike".into()))
                }
            }
        }
    }
}
