//! Terms. Every variable has its type, and every use of an equality or an instance is written down.

use tyfam_base::Symbol;

use crate::{ConstructorId, Given, Proof, TyVar, Type, Var};

tyfam_base::id! {
    pub struct Term;
    pub struct Pattern;
}

#[derive(Clone, Debug)]
pub enum Expr {
    Var(Var),
    Constructor(ConstructorId),
    Literal(Literal),
    /// The type of the elements, and those.
    List(Type, Box<[Term]>),
    Lambda(Box<[Binder]>, Term),
    Apply(Term, Box<[Argument]>),
    Cast(Term, Proof),
    /// The definitions may use one another.
    Let(Box<[Definition]>, Term),
    /// The first clause that matches gives a value of this type. With none, it is undefined.
    Case(Box<[Term]>, Box<[Clause]>, Type),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binder {
    Type(TyVar),
    Evidence(Given),
    Value(Var),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    Type(Type),
    Evidence(Proof),
    Value(Term),
}

/// None is overloaded. A number has type `Integer` or `Rational`.
#[derive(Clone, Copy, Debug)]
pub enum Literal {
    Char(u32),
    String(Symbol),
    Integer(Symbol),
    Rational(Symbol),
}

#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub var: Var,
    pub term: Term,
}

/// What a part binds is in scope in all that follows it.
#[derive(Clone, Debug)]
pub struct Clause {
    pub patterns: Box<[Pattern]>,
    pub definitions: Box<[Definition]>,
    pub branches: Box<[Branch]>,
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub guards: Box<[Guard]>,
    pub body: Term,
}

#[derive(Clone, Debug)]
pub enum Guard {
    Let(Box<[Definition]>),
    Match(Pattern, Term),
}

#[derive(Clone, Debug)]
pub enum Pat {
    Wildcard,
    Var(Var),
    Literal(Literal),
    Constructor(Box<Destructor>),
    Both(Pattern, Pattern),
    /// Gives the value a name, and matches a term that uses it. A cast of the value is such a term.
    View(Var, Term, Pattern),
    Lazy(Pattern),
    Strict(Pattern),
}

/// A match on a constructor.
#[derive(Clone, Debug)]
pub struct Destructor {
    pub constructor: ConstructorId,
    /// The arguments of the type that is matched.
    pub universals: Box<[Type]>,
    /// The existential variables, and then the evidence.
    pub binders: Box<[Binder]>,
    /// Those that are matched, each with its position.
    pub fields: Box<[(usize, Pattern)]>,
}

impl Clause {
    /// One with no definitions and no guards.
    pub fn plain(patterns: impl Into<Box<[Pattern]>>, body: Term) -> Clause {
        Clause {
            patterns: patterns.into(),
            definitions: [].into(),
            branches: [Branch { guards: [].into(), body }].into(),
        }
    }
}

impl Expr {
    /// The name of its rule.
    pub fn rule(&self) -> &'static str {
        match self {
            Expr::Var(_) => "Var",
            Expr::Constructor(_) => "Con",
            Expr::Literal(_) => "Literal",
            Expr::List(..) => "List",
            Expr::Lambda(..) => "Abs",
            Expr::Apply(..) => "App",
            Expr::Cast(..) => "Cast",
            Expr::Let(..) => "Let",
            Expr::Case(..) => "Case",
        }
    }
}
