//! What goes into the checker, and what comes out.

use std::ops::Range;

use tyfam_base::limits::DEFAULT_FUEL;
use tyfam_base::{Diagnostic, Span, Symbol};
use tyfam_solver::{Answer, Strategy, Trace};
use tyfam_types::{Quantifiers, ScopeId, Store, TyCon, Type};

#[derive(Clone, Debug)]
pub struct Options {
    /// Reductions allowed for each declaration or query; 0 for no bound.
    pub fuel: u64,
    /// Whether inference unifies on the spot what it can. If not, the solver gets every equality.
    pub eager: bool,
    /// Whether to record proofs in the store. Tracing records them too.
    pub proofs: bool,
    pub tracing: Tracing,
    /// How to answer the file's queries. With `None` they are only checked to be well formed.
    pub queries: Option<Strategy>,
    /// Whether to fill [`Checked::typed_spans`].
    pub typed_spans: bool,
}

impl Default for Options {
    fn default() -> Options {
        let (fuel, tracing) = (DEFAULT_FUEL, Tracing::Off);
        Options { fuel, eager: true, proofs: false, tracing, queries: None, typed_spans: false }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tracing {
    Off,
    Queries,
    Declarations,
    /// The declarations that define this name.
    Only(String),
}

pub struct Checked {
    pub store: Store,
    /// In no particular order.
    pub diagnostics: Vec<Diagnostic>,
    /// Whether something was skipped as wrong. Then some phase must have reported an error.
    pub is_partial: bool,
    /// The top-level bindings that have a type, in source order.
    pub bindings: Vec<Value>,
    /// The constructors, fields and methods of the file and of the built-in modules in use.
    /// Filled only with [`Options::typed_spans`], and then with the built-in functions too.
    pub members: Vec<Value>,
    /// The types, classes and families of the file and of the built-in modules in use.
    pub types: Vec<TypeName>,
    /// While recording proofs, the declarations that asked anything of the solver.
    pub derivations: Vec<Derivation>,
    /// In source order. One that is not well formed has a diagnostic instead.
    pub queries: Vec<Query>,
    pub typed_spans: Vec<TypedSpan>,
    /// How many rules the solver applied in all.
    pub steps: u64,
}

/// A name with its zonked type. The span is that of its binder, or nowhere if it is built in.
#[derive(Clone, Copy, Debug)]
pub struct Value {
    pub name: Symbol,
    pub span: Span,
    pub ty: Type,
    /// How to print it so that it checks as this binding's signature.
    pub quantifiers: Quantifiers,
    pub has_signature: bool,
    /// The type or class that declares it.
    pub parent: Option<TyCon>,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeName {
    /// Its name and kind are in [`Store::tycons`], its equations and instances in [`Store::theory`].
    pub con: TyCon,
    pub span: Span,
}

/// The solver's work on one declaration, or on the constraints left at the end of the file.
pub struct Derivation {
    /// Such as `eval`, `evens, odds` or `instance Show (T a)`.
    pub title: String,
    pub span: Span,
    /// Its part of `store.proofs.obligations`.
    pub obligations: Range<usize>,
    pub trace: Option<Trace>,
    /// For each implication in the trace, where it comes from and how to name that.
    pub scopes: Vec<(ScopeId, Span, String)>,
}

pub struct Query {
    pub span: Span,
    pub answer: Answer,
    /// Each flexible variable with its name, which lacks the `?`. Zonk it for its value.
    pub flexible: Vec<(Symbol, Type)>,
    /// Its part of `store.proofs.obligations`.
    pub obligations: Range<usize>,
    pub trace: Option<Trace>,
    pub steps: u64,
}

/// The zonked type of a variable, constructor, literal or binder, and the givens around it.
#[derive(Clone, Copy, Debug)]
pub struct TypedSpan {
    pub span: Span,
    pub ty: Type,
    pub scope: ScopeId,
}
