//! The facts of a library as text that does not depend on which library it is.

use std::collections::{BTreeMap, HashMap};

use super::facts::{Facts, Id, Shape, Thing, Type};
use super::print::print;

/// What is said of one thing, by aspect.
pub type Description = BTreeMap<&'static str, String>;

/// Calls each thing after the first module that exports it. So two libraries agree on all names
/// only if the same exports stand for one thing in both.
pub struct Naming(HashMap<Id, String>);

impl Naming {
    pub fn new(exports: &BTreeMap<String, Vec<Id>>) -> Naming {
        let mut names = HashMap::new();
        for id in exports.get("Prelude").into_iter().flatten() {
            names.insert(id.clone(), id.spelling.clone());
        }
        for (module, ids) in exports {
            for id in ids {
                names.entry(id.clone()).or_insert_with(|| format!("{module}.{}", id.spelling));
            }
        }
        Naming(names)
    }

    pub fn name(&self, id: &Id) -> String {
        match self.0.get(id) {
            Some(name) => name.clone(),
            None if id.home.is_empty() => id.spelling.clone(),
            None => format!("Internal.{}", id.spelling),
        }
    }

    /// Its name, with its namespace.
    pub fn title(&self, id: &Id) -> String {
        titled(id, &self.name(id))
    }

    pub fn is_exported(&self, id: &Id) -> bool {
        self.0.contains_key(id)
    }
}

pub fn titled(id: &Id, name: &str) -> String {
    if id.is_term { name.to_owned() } else { format!("type {name}") }
}

pub fn describe(thing: &Thing, facts: &Facts, naming: &Naming) -> Description {
    let text = |ty: &Type| print(ty, naming).text;
    let (sort, own) = match &thing.shape {
        Shape::Kind => return [("sort", "kind".to_owned())].into(),
        Shape::PatternSynonym => return [("sort", "pattern synonym".to_owned())].into(),
        Shape::Variable => ("variable", vec![]),
        Shape::Constructor { strict, labels } => {
            let strict: Vec<_> =
                strict.iter().map(|&it| if it { "strict" } else { "lazy" }).collect();
            ("constructor", vec![("strictness", strict.join(" ")), ("fields", labels.join(" "))])
        }
        Shape::Data { is_newtype, is_empty, constructors, roles } => {
            let constructors = match is_empty {
                true => "none".to_owned(),
                false => constructors_text(*is_newtype, constructors, naming),
            };
            ("data type", vec![("constructors", constructors), ("roles", roles.join(" "))])
        }
        Shape::Class { superclasses, dependencies, roles } => {
            let dependencies = ("dependencies", format!("{dependencies:?}"));
            (
                "class",
                vec![
                    ("superclasses", text(superclasses)),
                    dependencies,
                    ("roles", roles.join(" ")),
                ],
            )
        }
        Shape::Synonym(equation) => ("synonym", vec![("definition", text(equation))]),
        Shape::Family { arity, is_open, injective, equations } => {
            let equations = equations.iter().map(text).collect::<Vec<_>>().join("; ");
            let sort = if *is_open { "open family" } else { "closed family" };
            let (arity, injective) = (arity.to_string(), format!("{injective:?}"));
            (sort, vec![("arity", arity), ("injectivity", injective), ("equations", equations)])
        }
    };
    let printed = print(&thing.ty, naming);
    let common = [
        ("sort", sort.to_owned()),
        (if thing.id.is_term { "type" } else { "kind" }, printed.text),
        ("order of type variables", printed.order),
        ("fixity", thing.fixity.clone()),
    ];
    let members = (!thing.id.is_term).then(|| ("members", members(&thing.id, facts, naming)));
    common.into_iter().chain(own).chain(members).collect()
}

/// Of constructors that no module exports, `Coercible` can tell only whether they are a newtype's.
fn constructors_text(is_newtype: bool, constructors: &[Id], naming: &Naming) -> String {
    let keyword = if is_newtype { "newtype" } else { "data" };
    if !constructors.iter().any(|it| naming.is_exported(it)) {
        return format!("{keyword}, hidden");
    }
    let names: Vec<_> = constructors.iter().map(|it| naming.name(it)).collect();
    format!("{keyword} {}", names.join(" | "))
}

fn members(parent: &Id, facts: &Facts, naming: &Naming) -> String {
    let members = facts.things.iter().filter(|it| it.parent.as_ref() == Some(parent));
    let exported = members.filter(|it| naming.is_exported(&it.id));
    let mut titles: Vec<_> = exported.map(|it| naming.title(&it.id)).collect();
    titles.sort();
    titles.join(", ")
}
