//! The syntax tree: the program as written, before any name is looked up.
//!
//! Every node is `Copy` and lives in an arena. Operator chains are flat, because their grouping
//! depends on which operators are in scope; see [`fixity`](crate::fixity).

use tyfam_base::{Interner, Overlap, Role, Span, Symbol};

use crate::extension::{Extension, Extensions};
use crate::fixity::{Fixity, Item};

/// A slice behind a single pointer. A type, an expression or a pattern is three words, its span
/// included, so each form keeps what is larger than a word in the arena.
pub type Thin<'a, T> = &'a &'a [T];

// Names and literals

/// An unqualified name. Operators are spelled without parentheses, and `Data.Kind` is one name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub symbol: Symbol,
    pub span: Span,
}

/// A use of a name, perhaps with a module before it: `map`, `P.map`, `:`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Path {
    pub module: Option<Symbol>,
    pub symbol: Symbol,
    pub span: Span,
}

/// A [`Path`] that is a whole expression or type, and so needs no span of its own.
#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub module: Option<Symbol>,
    pub symbol: Symbol,
}

impl Word {
    pub fn at(self, span: Span) -> Path {
        Path { module: self.module, symbol: self.symbol, span }
    }
}

/// Variables and constructors share a namespace, since their spellings keep them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Namespace {
    Term,
    Type,
}

impl Namespace {
    pub const BOTH: [Namespace; 2] = [Namespace::Term, Namespace::Type];
}

/// A name in infix position: `+`, `:|`, `` `div` ``.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operator {
    pub path: Path,
    pub class: NameClass,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameClass {
    /// `+` or `` `div` ``. In a type, only a variable between backticks.
    Variable,
    /// `:|` or `` `Cons` ``. In a type, also every other symbol, such as `+` and `~`.
    Constructor,
    /// `':` or ``'`Cons` ``, in a type.
    Promoted,
}

/// The value of a literal. Spelling is normalised, so that `0x10` equals `16`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// Decimal digits.
    Integer(Symbol),
    Fractional(Symbol),
    /// A code point.
    Char(u32),
    /// The characters, with escapes replaced.
    String(Symbol),
}

/// One element of a flat operator chain.
pub type Infix<T> = Item<T, Operator>;

// Modules

#[derive(Clone, Copy, Debug, Default)]
pub struct Module<'a> {
    pub extensions: Extensions,
    /// Where the pragmas at the top name them.
    pub extension_names: &'a [Span],
    pub name: Option<Name>,
    pub exports: Option<&'a [Export<'a>]>,
    pub imports: &'a [Import<'a>],
    pub decls: &'a [Decl<'a>],
    pub queries: &'a [Query<'a>],
    /// Whether its definitions hide imports of the same name, as at a prompt. No syntax sets this.
    pub shadows_imports: bool,
}

impl<'a> Module<'a> {
    /// Its imports, after the implicit one of the Prelude if it has that.
    pub fn all_imports(&self, names: &mut Interner) -> Vec<Import<'a>> {
        let (symbol, span) = (names.intern("Prelude"), Span::NOWHERE);
        let is_implicit = self.extensions.has(Extension::ImplicitPrelude)
            && self.imports.iter().all(|import| import.module.symbol != symbol);
        let module = Name { symbol, span };
        let prelude = Import { module, qualified: false, alias: None, list: ImportList::All, span };
        is_implicit.then_some(prelude).into_iter().chain(self.imports.iter().copied()).collect()
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Export<'a> {
    Entity(Entity<'a>),
    /// `module M`
    Module(Name),
}

#[derive(Clone, Copy, Debug)]
pub struct Import<'a> {
    pub module: Name,
    pub qualified: bool,
    pub alias: Option<Name>,
    pub list: ImportList<'a>,
    pub span: Span,
}

impl Import<'_> {
    /// The module name that may stand before what it imports.
    pub fn qualifier(&self) -> Symbol {
        self.alias.unwrap_or(self.module).symbol
    }
}

#[derive(Clone, Copy, Debug)]
pub enum ImportList<'a> {
    All,
    Only(&'a [Entity<'a>]),
    Hiding(&'a [Entity<'a>]),
}

/// An entry of an import or export list.
#[derive(Clone, Copy, Debug)]
pub enum Entity<'a> {
    /// `map`, `(+)`
    Value(Path),
    /// `T`, `T(..)`, `T(A, f)`, `(:~:)`, `type (==)`
    Type(Path, Members<'a>),
}

impl<'a> Entity<'a> {
    pub fn parts(self) -> (Namespace, Path, Members<'a>) {
        match self {
            Entity::Value(path) => (Namespace::Term, path, Members::None),
            Entity::Type(path, members) => (Namespace::Type, path, members),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Members<'a> {
    None,
    All,
    Some(&'a [Member]),
}

/// `A`, `f` or `type F`, in the list after a type or class.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub name: Name,
    /// Whether it may be an associated type: `(+)` can be one only after `type`.
    pub may_be_type: bool,
    pub may_be_term: bool,
}

impl Member {
    /// Its name in each namespace where it may be.
    pub fn keys(self) -> impl Iterator<Item = (Namespace, Symbol)> {
        let choices = [(Namespace::Term, self.may_be_term), (Namespace::Type, self.may_be_type)];
        choices.into_iter().filter(|it| it.1).map(move |it| (it.0, self.name.symbol))
    }
}

/// `?- givens |- wanteds`
#[derive(Clone, Copy, Debug)]
pub struct Query<'a> {
    pub givens: &'a [Type<'a>],
    pub wanteds: &'a [Type<'a>],
    pub span: Span,
}

// Declarations

#[derive(Clone, Copy, Debug)]
pub struct Decl<'a> {
    pub kind: DeclKind<'a>,
    pub span: Span,
}

/// The parser lets each form stand only where it may.
///
/// - `let` and `where` hold `Signature`, `Fixity`, `Clause` and `Binding`.
/// - A class holds `Signature`, `Fixity`, `Clause`, `Family` and, for defaults, `TypeInstance`
///   and `DefaultSignature`.
/// - An instance holds `Signature`, `Clause`, `TypeInstance` and `DataInstance`.
#[derive(Clone, Copy, Debug)]
pub enum DeclKind<'a> {
    /// `f, g :: t`
    Signature(&'a [Name], &'a Type<'a>),
    /// `default f :: t`
    DefaultSignature(Name, &'a Type<'a>),
    /// `infixl 6 +, -`
    Fixity(Fixity, &'a [Name]),
    /// One equation of a function, or `x = e`.
    Clause(&'a Clause<'a>),
    /// `p = e`, where `p` is not a bare variable.
    Binding(&'a Pat<'a>, &'a Rhs<'a>),
    /// `data T a = ...`, `newtype T a = ...`
    Data(&'a Head<'a>, &'a DataBody<'a>),
    /// `type T a = t`
    Synonym(&'a Head<'a>, &'a Type<'a>),
    /// `type T :: k`
    KindSignature(Name, &'a Type<'a>),
    /// `type role T nominal _`
    Roles(Path, &'a [Option<Role>]),
    Family(&'a Family<'a>),
    /// `type instance F t = s`
    TypeInstance(&'a Equation<'a>),
    /// `data instance D t = ...`, `newtype instance D t = ...`
    DataInstance(&'a InstanceHead<'a>, &'a DataBody<'a>),
    Class(&'a Class<'a>),
    /// `instance forall a. C a => D [a] where ...`; the type holds the `forall` and the context.
    Instance(Option<Overlap>, &'a Type<'a>, &'a [Decl<'a>]),
    Deriving(&'a StandaloneDeriving<'a>),
    /// `default (Int, Double)`
    Default(&'a [Type<'a>]),
    /// A top-level declaration with a syntax error, which has been reported.
    Broken(&'a Broken<'a>),
}

/// The names that a broken declaration seems to define. They may repeat, here or elsewhere.
#[derive(Clone, Copy, Debug)]
pub struct Broken<'a> {
    /// Variables, fields, methods and constructors.
    pub values: &'a [Name],
    /// Types, families and classes.
    pub types: &'a [Name],
    /// The classes and families that it may give an instance.
    pub extended: &'a [Path],
    /// Whether it is an import, so that any name might have come from it.
    pub is_import: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Clause<'a> {
    pub name: Name,
    /// Whether the name stands between the first two parameters: `x <> y`, `(f . g) x`.
    /// If either is [`PatKind::Operators`], it must bind tighter than the name does.
    pub is_infix: bool,
    pub params: &'a [Pat<'a>],
    pub rhs: Rhs<'a>,
}

/// What follows the patterns of a clause or a `case` branch.
#[derive(Clone, Copy, Debug)]
pub struct Rhs<'a> {
    pub body: Body<'a>,
    /// The `where` block, unless it is absent or empty.
    pub decls: Option<Thin<'a, Decl<'a>>>,
}

#[derive(Clone, Copy, Debug)]
pub enum Body<'a> {
    Plain(Expr<'a>),
    Guarded(Thin<'a, Guarded<'a>>),
}

/// `| guards = body`
#[derive(Clone, Copy, Debug)]
pub struct Guarded<'a> {
    pub guards: &'a [Stmt<'a>],
    pub body: Expr<'a>,
    pub span: Span,
}

/// The name and parameters of a declared type: `T a (b :: k)`, `a + b`.
#[derive(Clone, Copy, Debug)]
pub struct Head<'a> {
    pub name: Name,
    pub params: &'a [Binder<'a>],
}

/// `a`, `(a :: k)`, or after `forall`, `{a}` and `{a :: k}`.
#[derive(Clone, Copy, Debug)]
pub struct Binder<'a> {
    pub name: Name,
    pub kind: Option<&'a Type<'a>>,
    /// Whether it is in braces, which hides it from type applications.
    pub is_inferred: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct DataBody<'a> {
    pub is_newtype: bool,
    /// The `:: k` after the head.
    pub kind: Option<&'a Type<'a>>,
    pub constructors: &'a [Constructor<'a>],
    pub deriving: &'a [DerivingClause<'a>],
}

/// `deriving newtype (Eq, Ord)`, `deriving Monoid via (Sum Int)`
#[derive(Clone, Copy, Debug)]
pub struct DerivingClause<'a> {
    /// The place of `deriving`.
    pub keyword: Span,
    pub strategy: Strategy<'a>,
    pub classes: &'a [Type<'a>],
}

/// `deriving stock instance Eq a => Eq (T a)`
#[derive(Clone, Copy, Debug)]
pub struct StandaloneDeriving<'a> {
    pub strategy: Strategy<'a>,
    pub overlap: Option<Overlap>,
    /// With its `forall` and context.
    pub head: &'a Type<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Strategy<'a> {
    Unstated,
    Stock,
    Newtype,
    Anyclass,
    Via(&'a Type<'a>),
}

/// One constructor. `A, B :: T` gives two.
#[derive(Clone, Copy, Debug)]
pub struct Constructor<'a> {
    pub name: Name,
    /// The explicit `forall`.
    pub binders: Option<&'a [Binder<'a>]>,
    pub context: &'a [Type<'a>],
    pub style: FieldStyle,
    pub fields: &'a [Field<'a>],
    /// The result type, in GADT syntax only.
    pub result: Option<&'a Type<'a>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldStyle {
    Prefix,
    Infix,
    Record,
}

/// One field. `x, y :: Int` gives two.
#[derive(Clone, Copy, Debug)]
pub struct Field<'a> {
    pub name: Option<Name>,
    pub is_strict: bool,
    pub ty: &'a Type<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Family<'a> {
    pub head: Head<'a>,
    /// The `r` of `= r` or `= (r :: k)`.
    pub result: Option<Name>,
    /// The `k` of that, or of a `:: k` after the head.
    pub kind: Option<&'a Type<'a>>,
    pub injectivity: Option<&'a Injectivity<'a>>,
    pub flavour: Flavour<'a>,
}

/// `| r -> a b`
#[derive(Clone, Copy, Debug)]
pub struct Injectivity<'a> {
    pub from: Name,
    pub to: &'a [Name],
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum Flavour<'a> {
    Open,
    Closed(&'a [Equation<'a>]),
    Data,
}

/// The left side of a family instance: `forall a. F [a] Int`, `'Z + n`.
#[derive(Clone, Copy, Debug)]
pub struct InstanceHead<'a> {
    pub binders: Option<&'a [Binder<'a>]>,
    /// Any type; that a family heads it can be checked only once operators are grouped.
    pub ty: &'a Type<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Equation<'a> {
    pub lhs: InstanceHead<'a>,
    pub rhs: &'a Type<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Class<'a> {
    pub context: &'a [Type<'a>],
    pub head: Head<'a>,
    pub dependencies: &'a [Dependency<'a>],
    pub decls: &'a [Decl<'a>],
}

/// `a b -> c`. Either side may be empty.
#[derive(Clone, Copy, Debug)]
pub struct Dependency<'a> {
    pub from: &'a [Name],
    pub to: &'a [Name],
    pub span: Span,
}

// Types

#[derive(Clone, Copy, Debug)]
pub struct Type<'a> {
    pub kind: TypeKind<'a>,
    pub span: Span,
}

impl Type<'_> {
    /// The constructor that it is, unless that has a tick.
    #[inline]
    pub fn as_constructor(&self) -> Option<Path> {
        match self.kind {
            TypeKind::Con(word) => Some(word.at(self.span)),
            TypeKind::Marked(&Operator { path, class: NameClass::Constructor }) => Some(path),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum TypeKind<'a> {
    Var(Symbol),
    /// `?x`, in a query. The symbol includes the `?`.
    Flexible(Symbol),
    /// `T`, or a data constructor without its tick.
    Con(Word),
    /// A name with brackets or a tick: `(+)`, `(~)`, `'Just`, `'(:)`.
    Marked(&'a Operator),
    /// `42`, spelled as [`natural_value`](crate::natural_value) reads it.
    Natural(Symbol),
    /// `"name"`: the characters, with escapes replaced.
    Symbol(Symbol),
    /// `*`
    Star,
    /// `_`
    Wildcard,
    /// `(->)`
    Arrow,
    /// `[]`
    ListCon,
    /// `(,)` has width 2.
    TupleCon(u32),
    /// `'(,)`
    PromotedTupleCon(u32),
    App(&'a (Type<'a>, &'a [TypeArg<'a>])),
    Operators(Thin<'a, Infix<Type<'a>>>),
    Function(&'a (Type<'a>, Type<'a>)),
    /// `[t]`
    List(&'a Type<'a>),
    /// `'[]`, `'[a]`, `'[a, b]`, `[a, b]`
    PromotedList(Thin<'a, Type<'a>>),
    /// `()`, `(a, b)`
    Tuple(Thin<'a, Type<'a>>),
    /// `'()`, `'(a, b)`
    PromotedTuple(Thin<'a, Type<'a>>),
    /// `forall a. t`
    Forall(&'a (&'a [Binder<'a>], Type<'a>)),
    /// `forall k -> t`
    VisibleForall(&'a (&'a [Binder<'a>], Type<'a>)),
    /// `(C a, a ~ b) => t`
    Qualified(&'a (&'a [Type<'a>], Type<'a>)),
    /// `t :: k`
    Annotated(&'a (Type<'a>, Type<'a>)),
    Paren(&'a Type<'a>),
    /// `!t`. It becomes [`Field::is_strict`] or a syntax error, so no finished tree holds it.
    Strict(&'a Type<'a>),
}

#[derive(Clone, Copy, Debug)]
pub enum TypeArg<'a> {
    Type(Type<'a>),
    /// `@k`
    Kind(&'a Type<'a>),
}

impl<'a> TypeArg<'a> {
    pub fn ty(&self) -> &Type<'a> {
        match self {
            TypeArg::Type(ty) => ty,
            TypeArg::Kind(kind) => kind,
        }
    }
}

// Expressions

#[derive(Clone, Copy, Debug)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
}

impl Expr<'_> {
    /// The variable or constructor that it is, if it is one.
    #[inline]
    pub fn as_name(&self) -> Option<(NameClass, Path)> {
        match self.kind {
            ExprKind::Var(word) => Some((NameClass::Variable, word.at(self.span))),
            ExprKind::Con(word) => Some((NameClass::Constructor, word.at(self.span))),
            ExprKind::Operator(operator) => Some((operator.class, operator.path)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum ExprKind<'a> {
    /// `x`, and `_x`, which is a hole only if it is not in scope.
    Var(Word),
    /// `Just`
    Con(Word),
    /// `(+)`, `(:)`
    Operator(&'a Operator),
    /// `(,)` has width 2.
    TupleCon(u32),
    Literal(Literal),
    /// `_`
    Hole,
    App(&'a (Expr<'a>, &'a [Arg<'a>])),
    /// A chain with at least one operator or negation.
    Operators(Thin<'a, Infix<Expr<'a>>>),
    /// `(e +)`. If `e` is `Operators`, it must bind tighter than the operator does.
    LeftSection(&'a (Expr<'a>, Operator)),
    /// `(+ e)`, with the same condition.
    RightSection(&'a (Operator, Expr<'a>)),
    Lambda(&'a (&'a [Pat<'a>], Expr<'a>)),
    LambdaCase(Thin<'a, Branch<'a>>),
    Let(&'a (&'a [Decl<'a>], Expr<'a>)),
    If(&'a [Expr<'a>; 3]),
    /// `if | a -> x | b -> y`
    MultiWayIf(Thin<'a, Guarded<'a>>),
    Case(&'a (Expr<'a>, &'a [Branch<'a>])),
    /// Never empty, and the last statement is an expression.
    Do(Thin<'a, Stmt<'a>>),
    /// `()`, `(a, b)`
    Tuple(Thin<'a, Expr<'a>>),
    /// `(, b)`
    TupleSection(Thin<'a, Option<Expr<'a>>>),
    /// `[]`, `[a, b]`
    List(Thin<'a, Expr<'a>>),
    /// `[from, then .. to]`
    Range(&'a (Expr<'a>, Option<Expr<'a>>, Option<Expr<'a>>)),
    Comprehension(&'a (Expr<'a>, &'a [Stmt<'a>])),
    /// `C { x = e }`
    Record(&'a Record<'a, Expr<'a>>),
    /// `r { x = e }`, with at least one field.
    Update(&'a (Expr<'a>, &'a [(Path, Expr<'a>)])),
    /// `e :: t`
    Annotated(&'a (Expr<'a>, &'a Type<'a>)),
    Paren(&'a Expr<'a>),
    /// `x@p`, `~p` or `!p`. It becomes part of a pattern or a syntax error, so no finished tree
    /// holds it.
    Pattern(&'a Pat<'a>),
    /// `e -> p`, likewise.
    View(&'a (Expr<'a>, Expr<'a>)),
}

/// `C { x = a, .. }`, in an expression or a pattern. A pun `C { x }` has become `C { x = x }`.
#[derive(Clone, Copy, Debug)]
pub struct Record<'a, T> {
    pub constructor: Path,
    pub fields: &'a [(Path, T)],
    /// The place of the `..`.
    pub wildcard: Option<Span>,
}

#[derive(Clone, Copy, Debug)]
pub enum Arg<'a> {
    Value(Expr<'a>),
    /// `@t`
    Type(&'a Type<'a>),
}

/// `p -> e` in a `case`.
#[derive(Clone, Copy, Debug)]
pub struct Branch<'a> {
    pub pat: Pat<'a>,
    pub rhs: Rhs<'a>,
    pub span: Span,
}

/// A statement of `do`, a qualifier of a comprehension, or a guard.
#[derive(Clone, Copy, Debug)]
pub struct Stmt<'a> {
    pub kind: StmtKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum StmtKind<'a> {
    /// `p <- e`
    Bind(&'a Pat<'a>, &'a Expr<'a>),
    Let(&'a [Decl<'a>]),
    Expr(&'a Expr<'a>),
}

// Patterns

#[derive(Clone, Copy, Debug)]
pub struct Pat<'a> {
    pub kind: PatKind<'a>,
    pub span: Span,
}

impl<'a> Pat<'a> {
    /// The variables that it binds, from left to right. Only name resolution knows the `fields`
    /// that the `..` of a record stands for.
    pub fn variables(
        &self,
        mut fields: impl FnMut(&Record<'a, Pat<'a>>) -> Vec<Symbol>,
    ) -> Vec<Name> {
        let (mut pending, mut names) = (vec![self], Vec::new());
        while let Some(&Pat { ref kind, span }) = pending.pop() {
            match *kind {
                PatKind::Var(symbol) => names.push(Name { symbol, span }),
                PatKind::Wildcard | PatKind::Literal(_) | PatKind::Negative(_) => {}
                PatKind::Con((_, parts))
                | PatKind::TupleCon(_, parts)
                | PatKind::Tuple(parts)
                | PatKind::List(parts) => pending.extend(parts.iter().rev()),
                PatKind::Operators(items) => {
                    pending.extend(items.iter().rev().filter_map(|item| match item {
                        Item::Operand(operand) => Some(operand),
                        Item::Operator(_) | Item::Negate(_) => None,
                    }));
                }
                PatKind::Record(record) => {
                    pending.extend(record.fields.iter().rev().map(|it| &it.1));
                    if let Some(span) = record.wildcard {
                        names
                            .extend(fields(record).into_iter().map(|symbol| Name { symbol, span }));
                    }
                }
                PatKind::As((name, inner)) => {
                    names.push(*name);
                    pending.push(inner);
                }
                PatKind::Lazy(inner)
                | PatKind::Bang(inner)
                | PatKind::Annotated((inner, _))
                | PatKind::View((_, inner))
                | PatKind::Paren(inner) => pending.push(inner),
            }
        }
        names.sort_by_key(|name| name.span);
        names
    }
}

#[derive(Clone, Copy, Debug)]
pub enum PatKind<'a> {
    Var(Symbol),
    Wildcard,
    Literal(Literal),
    /// `-1`, `-0.5`
    Negative(Literal),
    /// `Nothing`, `Just p`, `(:) p ps`
    Con(&'a (Path, &'a [Pat<'a>])),
    /// `(,) p q`: the constructor's width, and as many arguments as were written.
    TupleCon(u32, Thin<'a, Pat<'a>>),
    /// `p : q : ps`. Every operator is a constructor, and there is no [`Item::Negate`].
    Operators(Thin<'a, Infix<Pat<'a>>>),
    /// `()`, `(p, q)`
    Tuple(Thin<'a, Pat<'a>>),
    /// `[]`, `[p, q]`
    List(Thin<'a, Pat<'a>>),
    /// `C { x = p }`
    Record(&'a Record<'a, Pat<'a>>),
    /// `e -> p`
    View(&'a (Expr<'a>, Pat<'a>)),
    /// `x@p`
    As(&'a (Name, Pat<'a>)),
    /// `~p`
    Lazy(&'a Pat<'a>),
    /// `!p`
    Bang(&'a Pat<'a>),
    /// `p :: t`
    Annotated(&'a (Pat<'a>, &'a Type<'a>)),
    Paren(&'a Pat<'a>),
}
