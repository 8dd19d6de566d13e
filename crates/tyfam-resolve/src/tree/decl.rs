use tyfam_base::{ModuleId, Overlap, Role, Span};
pub use tyfam_syntax::extension::{Extension, Extensions};

use super::{
    Binder, Bindings, ConId, Function, Quantifier, SigType, Signature, TyConId, TyVarId, Type,
    TypeArg, ValueId,
};

#[derive(Clone, Copy, Debug, Default)]
pub struct Module<'a> {
    /// The name in its header, if it is the user's and has one.
    pub name: Option<tyfam_base::Symbol>,
    pub extensions: Extensions,
    /// The user's modules that it imports, each with the place of the import.
    pub imports: &'a [(ModuleId, Span)],
    /// The data constructors that it can name, qualified or not, in order. It is filled only if
    /// the module has a standalone `deriving`, or `Coercible` has been loaded.
    pub constructors_in_scope: &'a [ConId],
    /// Whether a declaration or an import was lost to an error.
    pub has_gaps: bool,
    /// The classes and families that may have lost an instance to a syntax error.
    pub damaged: &'a [TyConId],
    /// Whether the name `Type` means the kind.
    pub has_type_in_scope: bool,
    /// Strongly connected components, each mentioning only itself and earlier ones. Using a
    /// promoted constructor or an associated family counts as a mention of its declaration. Within
    /// a component, a synonym comes after the synonyms that it mentions; those on a cycle have
    /// been reported and left out.
    pub type_groups: &'a [&'a [TypeDecl<'a>]],
    /// Top-level `type instance` declarations.
    pub equations: &'a [Equation<'a>],
    /// Top-level `data instance` and `newtype instance` declarations.
    pub data_instances: &'a [DataInstance<'a>],
    pub instances: &'a [Instance<'a>],
    pub derivings: &'a [StandaloneDeriving<'a>],
    /// The types of the `default` declaration.
    pub default: Option<&'a [Type<'a>]>,
    pub bindings: Bindings<'a>,
    pub queries: &'a [Query<'a>],
}

/// A declaration that introduces a type constructor.
#[derive(Clone, Copy, Debug)]
pub struct TypeDecl<'a> {
    pub id: TyConId,
    /// The standalone `type T :: k`. Its variables are its own.
    pub kind_signature: Option<&'a SigType<'a>>,
    /// The kind variables that the header mentions without a binder, from left to right. For an
    /// associated family these include the class's variables that only its kinds mention.
    pub implicit: &'a [TyVarId],
    /// An associated family's parameter has the same id as the class variable of that name.
    pub params: &'a [Binder<'a>],
    /// After `::`, or in a named result `(r :: k)`.
    pub result_kind: Option<&'a Type<'a>>,
    pub injectivity: Option<&'a Injectivity<'a>>,
    /// Whether this sort of declaration may have one, and of that length, has not been checked.
    pub roles: Option<&'a RoleAnnotation<'a>>,
    pub body: TypeBody<'a>,
    pub span: Span,
}

/// `r -> a b`: the parameters and kind variables of a family that its result determines.
#[derive(Clone, Copy, Debug)]
pub struct Injectivity<'a> {
    pub to: &'a [TyVarId],
    pub span: Span,
}

/// `type role T nominal _`
#[derive(Clone, Copy, Debug)]
pub struct RoleAnnotation<'a> {
    pub roles: &'a [Option<Role>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeBody<'a> {
    Data(DataDef<'a>),
    Synonym(&'a Type<'a>),
    OpenFamily,
    ClosedFamily(&'a [Equation<'a>]),
    DataFamily,
    Class(&'a ClassDef<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct DataDef<'a> {
    pub newtype: bool,
    pub constructors: &'a [Constructor<'a>],
    /// One for each class of each `deriving` clause, and one for a `via` clause with no class.
    pub deriving: &'a [Deriving<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Deriving<'a> {
    /// Without its last argument.
    pub class: Option<SigType<'a>>,
    pub strategy: Strategy<'a>,
}

/// `deriving instance`
#[derive(Clone, Copy, Debug)]
pub struct StandaloneDeriving<'a> {
    pub head: InstanceHead<'a>,
    pub strategy: Strategy<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Strategy<'a> {
    Unstated,
    Stock,
    Newtype,
    Anyclass,
    /// Its variables, with those of its `forall`, scope over the class or the head, which does not
    /// list them again. The classes of one clause share them.
    Via(&'a SigType<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Constructor<'a> {
    pub id: ConId,
    /// In GADT syntax, all of its variables. Otherwise its existentials, and the parameters of
    /// the declaration are in scope too.
    pub quantifier: Quantifier<'a>,
    pub context: &'a [Type<'a>],
    pub fields: &'a [ConField<'a>],
    pub is_infix: bool,
    /// Present in GADT syntax.
    pub result: Option<&'a Type<'a>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct ConField<'a> {
    /// Constructors of one declaration that share a field name share its id.
    pub name: Option<ValueId>,
    pub strict: bool,
    /// Whether the `!` is written, rather than implied by `StrictData`.
    pub has_bang: bool,
    pub ty: Type<'a>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ClassDef<'a> {
    pub superclasses: &'a [Type<'a>],
    pub dependencies: &'a [Dependency<'a>],
    pub families: &'a [TypeDecl<'a>],
    /// Defaults of this class's associated types. They bind all their own variables.
    pub default_equations: &'a [Equation<'a>],
    /// The class's variables are in scope in each.
    pub methods: &'a [Signature<'a>],
    /// The `default m :: t` of those default methods that have one, in the same scope.
    pub default_signatures: &'a [Signature<'a>],
    /// Each is named by the id of its method.
    pub default_methods: &'a [Function<'a>],
}

/// `a b -> c`, over the parameters and kind variables of a class.
#[derive(Clone, Copy, Debug)]
pub struct Dependency<'a> {
    pub from: &'a [TyVarId],
    pub to: &'a [TyVarId],
    pub span: Span,
}

/// The left side of an equation or data instance: `forall vs. F args`.
#[derive(Clone, Copy, Debug)]
pub struct FamilyHead<'a> {
    /// Inside an instance, the variables of the instance head are in scope and are not listed.
    pub quantifier: Quantifier<'a>,
    /// Any type constructor: whether it is a family of the right sort has not been checked.
    pub family: TyConId,
    pub args: &'a [TypeArg<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Equation<'a> {
    pub head: FamilyHead<'a>,
    pub rhs: Type<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct DataInstance<'a> {
    pub head: FamilyHead<'a>,
    pub result_kind: Option<&'a Type<'a>>,
    pub def: DataDef<'a>,
    pub span: Span,
}

/// `forall vs. context => head`
#[derive(Clone, Copy, Debug)]
pub struct InstanceHead<'a> {
    /// From its own pragma, whatever the extensions say.
    pub overlap: Option<Overlap>,
    pub quantifier: Quantifier<'a>,
    pub context: &'a [Type<'a>],
    /// Any type: whether it is a class constraint has not been checked.
    pub head: Type<'a>,
    pub span: Span,
}

/// The variables of the head scope over everything else. The members belong to the class.
#[derive(Clone, Copy, Debug)]
pub struct Instance<'a> {
    pub head: InstanceHead<'a>,
    pub equations: &'a [Equation<'a>],
    pub data_instances: &'a [DataInstance<'a>],
    pub methods: &'a [Method<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Method<'a> {
    /// Named by the id of the class's method.
    pub function: Function<'a>,
    pub signature: Option<Signature<'a>>,
}

/// `?- givens |- wanteds`
#[derive(Clone, Copy, Debug)]
pub struct Query<'a> {
    /// From left to right.
    pub rigid: &'a [TyVarId],
    /// From left to right. Their names include the `?`.
    pub flexible: &'a [TyVarId],
    pub givens: &'a [Type<'a>],
    pub wanteds: &'a [Type<'a>],
    pub span: Span,
}
