//! The rules that a program can break without the solver being asked. `tyfam-explain` words them.

use tyfam_base::{Role, Span, Symbol};
use tyfam_resolve::tree::{Extension, ValueId};
use tyfam_types::{EquationId, InstanceId, ScopeId, Sort, TyCon, Type};

use super::{DeclarationId, Failure, Starvation};

pub struct Fault {
    pub declaration: DeclarationId,
    pub span: Span,
    /// The implication around it, whose variables its types may mention.
    pub scope: ScopeId,
    pub kind: FaultKind,
}

pub enum FaultKind {
    Type(TypeFault),
    Declaration(DeclarationFault),
    Deriving(DerivingFault),
    Theory(TheoryFault),
    Term(TermFault),
    Unsupported(Feature),
    Ambiguous(Box<Ambiguity>),
    /// This application of `TypeError` is in a written type, or in what the `inferred` one reduces to.
    Custom {
        error: Type,
        inferred: Option<Type>,
    },
    /// The declaration takes more work than it may.
    Exhausted,
}

/// The ambiguity check of `ty` has left these `failures`, or was stopped.
pub struct Ambiguity {
    pub ty: Type,
    pub name: Option<Symbol>,
    pub failures: Vec<Failure>,
    pub starvation: Option<Starvation>,
}

/// In a type as it is written.
#[derive(Clone, Copy)]
pub enum TypeFault {
    KindMismatch {
        ty: Type,
        kind: Type,
        expected: Type,
    },
    ExtraArgument {
        function: Type,
        kind: Type,
        argument: Span,
    },
    ExtraKindArgument {
        function: Type,
        argument: Span,
    },
    /// A synonym or family has only this many arguments, visible or not.
    Unsaturated {
        con: TyCon,
        given: usize,
    },
    /// A type or constructor is used in a kind, inside the group that declares it.
    EarlyUse(Symbol),
    /// It stands where only a monotype may.
    Polytype(Type),
    /// A polytype stands for a type variable.
    Impredicative(Type),
    ContextInKind(Type),
    QuantifiedConstraint(Type),
    /// The kind of `var` mentions a variable that is bound `later`.
    Telescope {
        var: Type,
        later: Type,
    },
    /// An inferred kind variable would have to be bound after this written one.
    DependentInference(Type),
    /// A constructor that was not promoted stands where its kind could not fit.
    MisplacedConstructor(Symbol),
    PromotedFromInstance(Symbol),
    PromotedWithContext(Symbol),
}

#[derive(Clone, Copy)]
pub enum DeclarationFault {
    /// The header gives `kind`, and the signature there gives `declared`.
    KindSignature {
        name: Symbol,
        kind: Type,
        declared: Type,
        signature: Span,
    },
    /// A kind variable that was written down turns out to be `value`.
    SpecificKindVariable {
        name: Option<Symbol>,
        value: Type,
    },
    /// The kind of a data type ends in this.
    DataKind(Type),
    ConstructorResult {
        result: Type,
        head: Type,
    },
    NewtypeConstructors,
    NewtypeFields,
    NewtypeContext,
    NewtypeStrict,
    /// Two constructors give a field these selectors.
    FieldTypes {
        field: ValueId,
        first: Type,
        second: Type,
    },
    /// An associated family mentions no variable of its class.
    UnrelatedFamily(TyCon),
    /// The arguments of a default equation are not distinct variables.
    SpecificDefault,
    /// The type of a default method is not that of the `method` with another context.
    DefaultSignature {
        name: ValueId,
        method: Span,
    },
    OwnSuperclass(TyCon),
    /// A superclass of this class is a family, which needs `UndecidableInstances` as well.
    FamilySuperclass(TyCon),
    /// A superclass of this class is headed by a variable or a family.
    OpenSuperclass(TyCon),
    /// A class above this one was declared under `UndecidableSuperClasses`, and needed it.
    EndlessSuperclass(TyCon),
    NotAFamily {
        con: TyCon,
        expected: Sort,
    },
    EquationArity {
        family: TyCon,
        given: usize,
    },
    FamilyInPattern(Type),
    /// Matching the left side does not determine this variable.
    Undetermined(Type),
    OutsideInstance(TyCon),
    ClosedFamily(TyCon),
    FamilyOverlap {
        family: TyCon,
        earlier: EquationId,
        later: EquationId,
    },
    /// The first of the `equations` comes with `import`, and the second with the import at fault.
    ImportsDisagree {
        family: TyCon,
        equations: [EquationId; 2],
        import: Span,
    },
    NotAClass(Type),
    DuplicateInstance {
        head: Type,
        earlier: InstanceId,
    },
    AssociatedArgument {
        found: Type,
        expected: Type,
    },
    /// Solving `from` takes a step to `to`, which may not be smaller.
    Undecidable {
        from: Type,
        to: Type,
        growth: Growth,
    },
    /// A type in `default (..)` is no number.
    DefaultType(Type),
}

#[derive(Clone, Copy)]
pub enum Growth {
    NestedFamily,
    /// This variable occurs more often.
    Occurrences(Type),
    Size,
}

/// In what a declaration tells a theory.
#[derive(Clone, Copy)]
pub enum TheoryFault {
    /// An instance is written for a class that a theory solves.
    BuiltInClass(TyCon),
    /// In this instance, the left side of the class's dependency of that number leaves `var` open.
    Uncovered {
        head: Type,
        dependency: usize,
        var: Type,
        /// Whether the context determines it, which counts under `UndecidableInstances`.
        is_in_context: bool,
    },
    /// The two agree on the left side of the class's dependency of that number, but not on its right.
    Inconsistent {
        head: Type,
        earlier: InstanceId,
        later: Span,
        dependency: usize,
    },
    NotInjective(EquationId, Collision),
    /// Two equations that break the injectivity of `family` meet here. `import` brings the first.
    ImportsCollide {
        family: TyCon,
        equations: [EquationId; 2],
        import: Span,
    },
    /// Only a data type or a class can have roles.
    NoRoles(TyCon),
    RoleCount {
        con: TyCon,
        parameters: usize,
        given: usize,
    },
    /// A class has a role other than nominal, without `IncoherentInstances`.
    ClassRole(TyCon),
    /// The visible parameter at this position is used at a greater role than it is declared with.
    RoleTooLow {
        con: TyCon,
        position: usize,
        declared: Role,
        needed: Role,
    },
}

/// How an equation lets two applications of an injective family have one result.
#[derive(Clone, Copy)]
pub enum Collision {
    /// Its right side may be the same as that of this earlier one.
    With(EquationId),
    /// Its right side is a family application, which could be anything.
    Family,
    /// Its right side is a variable, which could be anything, though it does not cover every case.
    BareVariable,
    /// Its right side does not show this variable.
    Loses(Type),
    /// The same, but for under an injective family, which counts only under `UndecidableInstances`.
    Hides(Type),
}

#[derive(Clone, Copy)]
pub enum DerivingFault {
    NotAClass,
    /// This application of a class does not lack exactly one argument.
    NotUnary(Type),
    /// No dropping of parameters gives `target` the kind that `class` expects.
    Kind {
        class: Type,
        expected: Type,
        target: Type,
    },
    ViaKind {
        via: Type,
        target: Type,
    },
    /// The constructor has a context, an existential or a polymorphic field.
    NoRep {
        class: TyCon,
        constructor: Symbol,
    },
    NotDerivable(TyCon, Obstacle),
    /// The extension that derives this class is off.
    Needs(TyCon, Extension),
    /// A constructor uses the last parameter where the method of `class` cannot get at it.
    Misused {
        class: TyCon,
        constructor: Symbol,
        misuse: Misuse,
    },
    NotAnEnumeration,
    /// The class needs an enumeration, or one constructor.
    NotBounded(TyCon),
    UnknownConstructors(Type),
    HiddenConstructor(Symbol),
    /// A clause cannot infer a context for this constructor.
    FancyConstructor(Symbol),
    NoConstructors,
}

/// Why a class cannot be derived.
#[derive(Clone, Copy)]
pub enum Obstacle {
    NoInstances,
    /// The class has no parameter.
    Nullary,
    /// The last argument of a data instance is no variable of its own.
    NoParameter,
    /// A field has the last parameter inside a type whose kind is not `Type -> Type`.
    ContainerKind,
    /// The strategy `stock` is stated.
    NoRecipe,
    /// None is stated, and none applies.
    NoStrategy,
    NotANewtype,
    /// The field of the newtype does not end in the parameters that the instance leaves out.
    Eta,
    /// The class has this associated family, which cannot be borrowed.
    DataFamily(TyCon),
    UnindexedFamily(TyCon),
}

/// Where the last parameter of a type stands.
#[derive(Clone, Copy)]
pub enum Misuse {
    /// In the argument of a function, an odd number of times over.
    Argument,
    Function,
    /// In an argument of a type, other than the last.
    NotLast,
    /// In a context, or under the equality of a refined result.
    Constrained,
    /// Under a `forall`.
    Polymorphic,
}

#[derive(Clone, Copy)]
pub enum TermFault {
    PatternArity {
        constructor: Symbol,
        fields: usize,
        given: usize,
    },
    /// A function of type `ty` has no variable left for an `@`.
    NoTypeParameter {
        function: Option<Symbol>,
        ty: Type,
    },
    /// A pattern binds this variable, and its signature has a context.
    RestrictedContext(ValueId),
    TypeTooLarge(ValueId),
    LazyExistential(Symbol),
    /// The signature in a pattern binding binds this type variable.
    BindsTypeVariable(Symbol),
    /// A field with an existential type is used as a function.
    HiddenSelector(ValueId),
    HiddenUpdate(ValueId),
    NoConstructorForUpdate,
}

/// Something outside the language.
#[derive(Clone, Copy)]
pub enum Feature {
    HigherRankKinds,
    FamiliesInKinds,
    DependentKinds,
    KindEqualities,
    QuantifiedConstraints,
}

macro_rules! into_fault_kind {
    ($($variant:ident($part:ty),)+) => {$(
        impl From<$part> for FaultKind {
            fn from(fault: $part) -> FaultKind {
                FaultKind::$variant(fault)
            }
        }
    )+};
}

into_fault_kind! {
    Type(TypeFault),
    Declaration(DeclarationFault),
    Deriving(DerivingFault),
    Theory(TheoryFault),
    Term(TermFault),
    Unsupported(Feature),
}
