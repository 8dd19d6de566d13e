//! Evidence: coercions, which prove equalities, and dictionaries, which prove other constraints.

use crate::{AxiomId, InstanceId, Law, Shape, TyCon, TyVar, Type, Types};

tyfam_base::id! {
    pub struct Proof;
    /// A variable that stands for evidence.
    pub struct Given;
}

/// What a proof proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    Equal(Type, Type),
    Holds(Type),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Given(Given),
    /// `t ~ t`
    Refl(Type),
    /// From `s ~ t`, `t ~ s`.
    Sym(Proof),
    /// From `r ~ s` and `s ~ t`, `r ~ t`.
    Trans(Proof, Proof),
    /// From `f ~ g` and `s ~ t`, `f s ~ g t`.
    App(Proof, Proof),
    /// From `si ~ ti` for each argument, `F s1..sn ~ F t1..tn`.
    Family(TyCon, Box<[Proof]>),
    /// From `s ~ t` for any `a`, `(forall a. s) ~ (forall a. t)`. Likewise for `Coercible`.
    Forall(Box<[TyVar]>, Proof),
    /// From `c ~ d` and `s ~ t`, `(c => s) ~ (d => t)`.
    Implies(Proof, Proof),
    /// From `f s ~ g t`, `f ~ g`.
    Left(Proof),
    /// From `f s ~ g t`, `s ~ t`.
    Right(Proof),
    /// From `s ~ t`, that the kind of `s` equals the kind of `t`.
    Kind(Proof),
    /// An equation, with these types for its variables.
    Axiom(AxiomId, Box<[Type]>),
    /// The head of an instance, with these types for its variables, from its context.
    Instance(InstanceId, Box<[Type]>, Box<[Proof]>),
    /// This tuple of constraints, from its components.
    Tuple(Type, Box<[Proof]>),
    /// From a class constraint, its superclass at this position; from a tuple, that component.
    Superclass(Proof, u32),
    /// From `c` and `c ~ d`, `d`.
    Cast(Proof, Proof),
    /// This constraint, from these premises by a law of some theory.
    Law(Law, Type, Box<[Proof]>),
    /// Instances that need one another, each under a name, and a proof that may use them.
    Recursive(Box<[(Given, Proof)]>, Proof),
    /// Stands where the solver has left no proof. It proves nothing.
    Missing,
}

impl Step {
    /// The name of its rule.
    pub fn rule(&self) -> &'static str {
        match self {
            Step::Given(_) => "Given",
            Step::Refl(_) => "Refl",
            Step::Sym(_) => "Sym",
            Step::Trans(..) => "Trans",
            Step::App(..) => "AppCo",
            Step::Family(..) => "FamilyCo",
            Step::Forall(..) => "ForallCo",
            Step::Implies(..) => "ImpliesCo",
            Step::Left(_) => "Left",
            Step::Right(_) => "Right",
            Step::Kind(_) => "KindCo",
            Step::Axiom(..) => "Axiom",
            Step::Instance(..) => "Instance",
            Step::Tuple(..) => "Tuple",
            Step::Superclass(..) => "Superclass",
            Step::Cast(..) => "CastEvidence",
            Step::Law(law, ..) => law.name(),
            Step::Recursive(..) => "Recursive",
            Step::Missing => "Missing",
        }
    }
}

impl Types {
    /// Reads a type of kind `Constraint`.
    pub fn claim(&self, constraint: Type) -> Claim {
        if let Shape::App(partial, right) = self.shape(constraint)
            && let Shape::App(equality, left) = self.shape(partial)
            && let Shape::App(Type::EQUALITY, _) = self.shape(equality)
        {
            return Claim::Equal(left, right);
        }
        Claim::Holds(constraint)
    }
}
