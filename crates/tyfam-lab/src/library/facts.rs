//! What can be known of a library. `Facts.hs` prints these types as JSON.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Clone, Default, Deserialize)]
pub struct Facts {
    /// By module.
    pub exports: BTreeMap<String, Vec<Id>>,
    /// The exports that tyfam leaves out, by module.
    #[serde(default)]
    pub unsupported: BTreeMap<String, Vec<Id>>,
    /// What is exported, and the types and classes that it mentions.
    pub things: Vec<Thing>,
    /// Of classes and open families.
    pub instances: Vec<Type>,
    /// The instances that a program with their class and types might still not see.
    pub orphans: Vec<Type>,
}

/// The identity of a thing within one library. The two libraries have different homes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize)]
pub struct Id {
    pub is_term: bool,
    /// The module that declares it, or nothing for syntax such as `->` or a literal.
    pub home: String,
    pub spelling: String,
}

#[derive(Clone, Deserialize)]
pub struct Thing {
    pub id: Id,
    pub fixity: String,
    /// The type or class that it is a member of.
    pub parent: Option<Id>,
    /// A type's is its kind.
    pub ty: Type,
    pub shape: Shape,
}

#[derive(Clone, Deserialize)]
pub enum Shape {
    /// A function, method or field.
    Variable,
    Constructor {
        strict: Vec<bool>,
        labels: Vec<String>,
    },
    PatternSynonym,
    /// `Type` or `Constraint`, which both checkers wire in.
    Kind,
    Data {
        is_newtype: bool,
        /// Whether it has no values, rather than hidden constructors.
        is_empty: bool,
        constructors: Vec<Id>,
        roles: Vec<String>,
    },
    Class {
        /// `superclasses => C params`
        superclasses: Type,
        /// The places of the parameters on either side of each `->`. Invisible ones count.
        dependencies: Vec<(Vec<usize>, Vec<usize>)>,
        roles: Vec<String>,
    },
    /// `T params = rhs`
    Synonym(Type),
    Family {
        arity: usize,
        is_open: bool,
        /// The places of the parameters that the result determines.
        injective: Vec<usize>,
        equations: Vec<Type>,
    },
}

/// Synonyms are expanded, and invisible arguments are there. An equation applies the syntax `=`.
#[derive(Clone, Deserialize)]
pub enum Type {
    Var(String),
    Con(Id, Vec<Type>),
    App(Box<Type>, Box<Type>),
    Forall { binders: Vec<Binder>, context: Vec<Type>, body: Box<Type> },
}

#[derive(Clone, Deserialize)]
pub struct Binder {
    pub var: String,
    pub kind: Type,
    /// Whether `@` can instantiate it.
    pub is_specified: bool,
}

impl Id {
    pub fn syntax(spelling: &str) -> Id {
        Id { is_term: false, home: String::new(), spelling: spelling.to_owned() }
    }
}

impl Type {
    /// Whether `test` holds of every constructor outside the contexts and the kinds of binders.
    pub fn has_only(&self, test: &impl Fn(&Id) -> bool) -> bool {
        match self {
            Type::Var(_) => true,
            Type::Con(con, arguments) => test(con) && arguments.iter().all(|it| it.has_only(test)),
            Type::App(function, argument) => function.has_only(test) && argument.has_only(test),
            Type::Forall { body, .. } => body.has_only(test),
        }
    }
}
