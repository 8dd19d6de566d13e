//! Types as plain values, which belong to no theory or query.

use std::fmt;
use std::sync::Arc;

use tyfam_base::deep;
use tyfam_types::{Printer, Style};

use super::translate::Translator;

/// A type. Cloning is cheap, and a part that is used many times is worked on once.
///
/// Variables with the same name are the same variable. Types are equal if they are written the
/// same, and `Display` writes them as `.tf` does.
#[derive(Clone)]
pub struct Type(Arc<Node>);

struct Node(Shape);

/// The outermost layer of a [`Type`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// A variable that stands for an unknown type, or that an equation binds.
    Rigid(String),
    /// A variable that the solver may instantiate. The name has no `?`.
    Flexible(String),
    /// A constructor with its arguments. Lists are `[]`, functions `->` and pairs `(,)`.
    Con(String, Vec<Type>),
    /// A family with its arguments.
    Family(String, Vec<Type>),
    /// An application of something other than a constructor.
    App(Type, Type),
}

impl Type {
    /// The rigid variable `a`.
    pub fn rigid(name: impl Into<String>) -> Type {
        Type::new(Shape::Rigid(name.into()))
    }

    /// The flexible variable `?x`, named without its `?`.
    pub fn flexible(name: impl Into<String>) -> Type {
        Type::new(Shape::Flexible(name.into()))
    }

    /// A constructor such as `Maybe`, applied to any number of arguments.
    pub fn con(name: impl Into<String>, args: impl IntoIterator<Item = Type>) -> Type {
        Type::new(Shape::Con(name.into(), args.into_iter().collect()))
    }

    /// A family, applied to exactly its arity of arguments.
    pub fn family(name: impl Into<String>, args: impl IntoIterator<Item = Type>) -> Type {
        Type::new(Shape::Family(name.into(), args.into_iter().collect()))
    }

    /// `function argument`
    pub fn app(function: Type, argument: Type) -> Type {
        match function.shape() {
            Shape::Con(name, args) => Type::con(name, args.iter().cloned().chain([argument])),
            _ => Type::new(Shape::App(function, argument)),
        }
    }

    /// `[element]`
    pub fn list(element: Type) -> Type {
        Type::con("[]", [element])
    }

    /// `argument -> result`
    pub fn function(argument: Type, result: Type) -> Type {
        Type::con("->", [argument, result])
    }

    /// `(first, second)`
    pub fn pair(first: Type, second: Type) -> Type {
        Type::con("(,)", [first, second])
    }

    /// What it is.
    pub fn shape(&self) -> &Shape {
        &self.0.0
    }

    fn new(shape: Shape) -> Type {
        Type(Arc::new(Node(shape)))
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        deep(|| self.0 = Shape::Rigid(String::new()));
    }
}

impl PartialEq for Type {
    /// Interning both takes time in proportion to their graphs, where walking them might not.
    fn eq(&self, other: &Type) -> bool {
        let mut translator = Translator::new();
        translator.lower(self) == translator.lower(other)
    }
}

impl Eq for Type {}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut translator = Translator::new();
        let ty = translator.lower(self);
        f.pad(&Printer::new(Style::Solver).ty(&translator.store, ty))
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
