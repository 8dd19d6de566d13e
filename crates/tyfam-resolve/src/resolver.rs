//! The state of the walk, and what it knows about each binder.

use bumpalo::Bump;
use bumpalo::collections::Vec as ArenaVec;
use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, IdVec, Interner, Span, Symbol, limits};
use tyfam_syntax::ast::Name;
use tyfam_syntax::fixity::Fixity;

use crate::References;
use crate::module::{Builtin, Builtins};
use crate::scope::{Entity, Globals, Locals, Unknowns};
use crate::tree::{
    Binder, ConId, Definition, Extensions, Names, Reference, TyConId, TyVarId, ValueId,
};

pub(crate) struct Resolver<'a, 's> {
    pub arena: &'a Bump,
    pub symbols: &'s mut Interner,
    pub references: References,
    pub diagnostics: Vec<Diagnostic>,
    pub names: Names,

    pub values: IdVec<ValueId, ValueInfo<'a>>,
    pub constructors: IdVec<ConId, ConInfo>,
    pub types: IdVec<TyConId, TypeInfo>,
    /// The named fields of each constructor.
    pub fields: FxHashMap<(ConId, ValueId), Strictness>,

    pub builtins: Builtins,
    /// The built-in module being resolved, until the walk reaches the user's file.
    pub inside: Option<Builtin>,
    pub extensions: Extensions,
    pub globals: Globals,
    pub locals: Locals,
    pub unknowns: Unknowns<'a>,
    pub uses: Uses,
}

/// Logs of what has been mentioned. Whoever needs to know what a piece of syntax mentions notes
/// the length of a log, resolves the piece, and reads the new entries.
#[derive(Default)]
pub(crate) struct Uses {
    /// Only names that a binding defines.
    pub values: Vec<ValueId>,
    /// Counts the passes that drop repeats from a list of values.
    pub round: u32,
    /// How many entries those passes have kept.
    pub dependencies: usize,
    pub types: Vec<TyConId>,
    pub type_variables: Vec<(TyVarId, Span)>,
    /// How many `_` types there have been.
    pub wildcards: usize,
    /// Whether the walk is inside a kind.
    pub in_kind: bool,
    /// Whether each type variable has been used inside a kind.
    pub is_kind_variable: IdVec<TyVarId, bool>,
}

pub(crate) struct ValueInfo<'a> {
    pub role: Role,
    pub fixity: Option<Declared<Fixity>>,
    pub signature: Option<&'a Declared<SignatureScope<'a>>>,
    /// How often it has been used so far.
    pub use_count: u32,
    /// The last [`Uses::round`] that met it.
    pub round: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// Bound by a lambda, a clause, a branch or a statement.
    Parameter,
    /// Defined by the binding with this number in its block.
    Bound(u32),
    /// Its definition was reported and left out.
    Broken,
    Field,
    Method(TyConId),
    /// A plain value of a built-in module.
    Primitive,
}

/// A fact about a name, and where the program states it.
#[derive(Clone, Copy)]
pub(crate) struct Declared<T> {
    pub fact: T,
    pub span: Span,
}

/// The variables of a signature, as the binding sees them.
#[derive(Clone, Copy)]
pub(crate) struct SignatureScope<'a> {
    pub scoped: &'a [Binder<'a>],
    pub unscoped: &'a [TyVarId],
}

#[derive(Default)]
pub(crate) struct ConInfo {
    /// Its data type or data family.
    pub parent: Option<TyConId>,
    pub fixity: Option<Declared<Fixity>>,
    pub strict_fields: Vec<ValueId>,
    pub has_strict_position: bool,
    pub is_broken: bool,
}

pub(crate) struct TypeInfo {
    pub sort: Sort,
    pub fixity: Option<Declared<Fixity>>,
    /// What `T(..)` stands for: constructors and fields, or methods and associated families.
    pub members: Vec<Entity>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sort {
    Class,
    Associated(TyConId),
    /// Named by a declaration with a syntax error.
    Broken,
    Other,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strictness {
    Strict,
    Lazy,
}

/// Which of two clashing declarations gets the error. Each caller follows GHC.
#[derive(Clone, Copy)]
pub(crate) enum Blame {
    First,
    Second,
}

impl<'a, 's> Resolver<'a, 's> {
    pub fn new(arena: &'a Bump, symbols: &'s mut Interner, references: References) -> Self {
        Resolver {
            arena,
            globals: Globals::new(symbols),
            symbols,
            references,
            diagnostics: Vec::new(),
            names: Names::default(),
            values: IdVec::default(),
            constructors: IdVec::default(),
            types: IdVec::default(),
            fields: FxHashMap::default(),
            builtins: Builtins::default(),
            inside: None,
            extensions: Extensions::default(),
            locals: Locals::default(),
            unknowns: Unknowns::default(),
            uses: Uses::default(),
        }
    }

    // New ids

    fn definition(&self, name: Name) -> Definition {
        let span = if self.inside.is_some() { Span::NOWHERE } else { name.span };
        Definition { name: name.symbol, span }
    }

    pub fn new_value(&mut self, name: Name, role: Role) -> ValueId {
        self.values.push(ValueInfo { role, fixity: None, signature: None, use_count: 0, round: 0 });
        self.names.values.push(self.definition(name))
    }

    pub fn new_constructor(&mut self, name: Name, info: ConInfo) -> ConId {
        self.constructors.push(info);
        self.names.constructors.push(self.definition(name))
    }

    pub fn new_type(&mut self, name: Name, sort: Sort) -> TyConId {
        self.types.push(TypeInfo { sort, fixity: None, members: Vec::new() });
        self.names.types.push(self.definition(name))
    }

    pub fn new_type_variable(&mut self, name: Name) -> TyVarId {
        self.names.type_variables.push(self.definition(name))
    }

    #[inline]
    pub fn refer(&mut self, span: Span, definition: impl FnOnce(&Names) -> Span) {
        if self.references == References::Record {
            let definition = definition(&self.names);
            if definition != Span::NOWHERE {
                self.names.references.push(Reference { span, definition });
            }
        }
    }

    // Building slices

    pub fn alloc<T>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    pub fn each<T, U>(&mut self, items: &[T], mut f: impl FnMut(&mut Self, &T) -> U) -> &'a [U] {
        if items.is_empty() {
            return &[];
        }
        self.arena.alloc_slice_fill_with(items.len(), |index| f(self, &items[index]))
    }

    /// Like [`Self::each`], but leaves out the items that give nothing.
    pub fn filter_each<T, U>(
        &mut self,
        items: &[T],
        mut f: impl FnMut(&mut Self, &T) -> Option<U>,
    ) -> &'a [U] {
        let arena = self.arena;
        ArenaVec::from_iter_in(items.iter().filter_map(|item| f(self, item)), arena)
            .into_bump_slice()
    }

    // Errors

    pub fn text(&self, symbol: Symbol) -> &str {
        self.symbols.text(symbol)
    }

    pub fn type_name(&self, id: TyConId) -> &str {
        self.text(self.names.types[id].name)
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Reports `features`, in the plural, that are outside the language.
    pub fn unsupported(&mut self, span: Span, features: &str) {
        self.report(Diagnostic::new(
            Code::Unsupported,
            span,
            format!("{features} are not supported"),
        ));
    }

    /// Reports that `name` is `what` twice, as in "is defined" or "has a signature".
    pub fn duplicate(&mut self, name: Symbol, what: &str, places: [Span; 2], blame: Blame) {
        let first = (places[0].min(places[1]), "first here");
        let second = (places[0].max(places[1]), "again here");
        let (primary, other) = match blame {
            Blame::First => (first, second),
            Blame::Second => (second, first),
        };
        let message = format!("`{}` {what} more than once", self.text(name));
        let error = Diagnostic::new(Code::Duplicate, primary.0, message);
        self.report(error.label(primary.1).related(other.0, other.1));
    }

    /// Whether a tuple may have this many components. If not, reports it.
    pub fn tuple_fits(&mut self, width: usize, span: Span) -> bool {
        if width > limits::TUPLE_WIDTH {
            let message = format!("a tuple cannot have {width} components");
            let note =
                format!("The limit is {}. Nest tuples, or use a record.", limits::TUPLE_WIDTH);
            self.report(Diagnostic::new(Code::Limit, span, message).note(note));
        } else {
            self.names.widest_tuple = self.names.widest_tuple.max(width);
        }
        width <= limits::TUPLE_WIDTH
    }
}
