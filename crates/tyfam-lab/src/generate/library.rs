//! The declarations that a program may use, and what the generator knows of them.

use std::collections::{BTreeSet, HashMap};

use super::parse::parse;
use super::theories::Role;
use super::types::{Name, Type};
use crate::mutate::token::{Kind, lex};

#[derive(Clone)]
pub struct Value {
    pub name: String,
    pub ty: Type,
}

/// `head` stands for an instance and its context, or a class and its superclasses.
pub struct Clause {
    pub head: Type,
    pub context: Vec<Type>,
}

pub struct Equation {
    pub left: Type,
    pub right: Type,
    pub is_closed: bool,
}

#[derive(Default)]
pub struct Library {
    /// Functions, methods and constructors.
    pub values: Vec<Value>,
    pub constructors: Vec<Value>,
    pub classes: Vec<Clause>,
    pub instances: Vec<Clause>,
    pub families: Vec<Name>,
    pub equations: Vec<Equation>,
    /// The classes that have a dependency.
    pub dependent: Vec<Name>,
    /// Each newtype with its field.
    pub newtypes: Vec<(Type, Type)>,
    /// A type that is not here is nominal.
    pub roles: HashMap<Name, Vec<Role>>,
    paragraphs: Vec<String>,
    /// The paragraph that first mentions each name, unless that is built in.
    homes: HashMap<String, Option<usize>>,
}

impl Library {
    /// Adds declarations, in paragraphs that each use only earlier ones. A top-level signature
    /// needs no binding. Constructors are learnt only from GADT syntax.
    pub fn declare(&mut self, source: &str) {
        for paragraph in source.split("\n\n").map(str::trim).filter(|it| !it.is_empty()) {
            self.learn_from(paragraph, Some(self.paragraphs.len()));
            let bind = |line: &str| match line.split_once(" :: ") {
                Some((name, _)) if !name.contains(' ') => format!("{line}\n{name} = {name}\n"),
                _ => format!("{line}\n"),
            };
            self.paragraphs.push(paragraph.lines().map(bind).collect());
        }
    }

    /// Learns of what exists without being declared in this form.
    pub fn learn(&mut self, facts: &str) {
        self.learn_from(facts, None);
    }

    fn learn_from(&mut self, text: &str, home: Option<usize>) {
        let mut header = "";
        for line in text.lines() {
            if !line.starts_with(' ') {
                header = line;
            }
            self.read(header, line.trim().trim_end_matches(" where"));
        }
        for name in names(text) {
            self.homes.entry(name.to_owned()).or_insert(home);
        }
    }

    /// `header` is the top-level line that `line` is, or stands under.
    fn read(&mut self, header: &str, line: &str) {
        let clause = |text: &str| {
            let text = text.split_once("#-} ").map_or(text, |it| it.1);
            let scheme = parse(text.split_once(" | ").map_or(text, |it| it.0)).scheme();
            Clause { head: *scheme.body, context: scheme.context }
        };
        let (keyword, rest) = line.split_once(' ').unwrap_or_default();
        match (keyword, line.split_once(" = ")) {
            ("data" | "newtype", _) => {}
            ("class", _) => {
                let class = clause(rest);
                self.dependent.extend(rest.contains(" | ").then(|| class.head.head().to_owned()));
                self.classes.push(class);
            }
            ("instance", _) => self.instances.push(clause(rest)),
            ("type", _) if rest.starts_with("role ") => {
                let mut words = rest.split(' ').skip(1);
                let name = words.next().expect("a type").to_owned();
                self.roles.insert(name, words.map(Role::named).collect());
            }
            ("type", equation) if equation.is_none() || rest.starts_with("family ") => {
                self.families.extend(rest.split(' ').find(|&it| it != "family").map(String::from));
            }
            (_, Some((left, right))) => self.equations.push(Equation {
                left: parse(left.trim_start_matches("type ").trim_start_matches("instance ")),
                right: parse(right),
                is_closed: header.starts_with("type family"),
            }),
            _ => self.read_signature(header, line),
        }
    }

    fn read_signature(&mut self, header: &str, line: &str) {
        let Some((name, ty)) = line.split_once(" :: ") else { return };
        let mut scheme = parse(ty).scheme();
        if header.starts_with("class") {
            scheme.context.extend(self.classes.last().map(|class| class.head.clone()));
        }
        let value = Value { name: name.to_owned(), ty: Type::Forall(scheme).closed() };
        if header.starts_with("data") || header.starts_with("newtype") {
            self.constructors.push(value.clone());
        }
        if header.starts_with("newtype")
            && let (fields, newtype) = value.ty.scheme().body.arrows()
            && let [field] = &fields[..]
            && field.is_monotype()
        {
            self.newtypes.push((newtype, field.clone()));
        }
        self.values.push(value);
    }

    pub fn is_family(&self, ty: &Type) -> bool {
        self.families.iter().any(|it| it == ty.head())
    }

    pub fn is_built_in(&self, name: &str) -> bool {
        self.homes.get(name).is_none_or(Option::is_none)
    }

    pub fn constructors_of(&self, ty: &Type) -> Vec<Value> {
        let builds = |it: &&Value| it.ty.scheme().body.arrows().1.head() == ty.head();
        self.constructors.iter().filter(builds).cloned().collect()
    }

    /// The paragraphs that `text` needs.
    pub fn needed_by(&self, text: &str) -> String {
        let (mut needed, mut unread) = (BTreeSet::new(), vec![text]);
        while let Some(text) = unread.pop() {
            for home in names(text).filter_map(|name| *self.homes.get(name)?) {
                if needed.insert(home) {
                    unread.push(&self.paragraphs[home]);
                }
            }
        }
        needed.into_iter().map(|home| self.paragraphs[home].as_str()).collect()
    }
}

/// A variable with one letter, perhaps numbered, is local.
fn names(text: &str) -> impl Iterator<Item = &str> {
    let is_global = |word: &str| word.chars().filter(|it| it.is_alphabetic()).count() > 1;
    lex(text)
        .filter(move |&(kind, it)| {
            kind == Kind::Constructor || kind == Kind::Variable && is_global(it)
        })
        .map(|(_, name)| name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_program_gets_only_the_paragraphs_that_it_needs() {
        let mut library = Library::default();
        library.learn("not :: Bool -> Bool");
        library.declare("data A = A Bool\n\ndata B\n\nuse :: B -> Bool");
        assert_eq!(library.needed_by("x = not True :: Bool"), "");
        assert_eq!(library.needed_by("x = use"), "data B\nuse :: B -> Bool\nuse = use\n");
    }
}
