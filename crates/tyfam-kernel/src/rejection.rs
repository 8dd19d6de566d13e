//! Why a program is not accepted.

use tyfam_core::{
    AxiomId, Binder, Claim, ConstructorId, InstanceId, Pattern, Printer, Program, Proof, Term,
    TyCon, Type, Var,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rejection {
    pub fault: Fault,
    /// The smallest part whose rule has failed.
    pub site: Option<Site>,
    /// The smallest term around that.
    pub term: Option<Term>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    Term(Term),
    Pattern(Pattern),
    Proof(Proof),
    TyCon(TyCon),
    Constructor(ConstructorId),
    Axiom(AxiomId),
    Instance(InstanceId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    OutOfScope(Binder),
    /// It is bound inside its own scope.
    Rebound(Binder),
    /// It is of the top level, and no item defines it.
    Undefined(Var),
    NotImported,
    IllFormed(Type),
    WrongKind {
        ty: Type,
        kind: Type,
        expected: Type,
    },
    WrongType {
        found: Type,
        expected: Type,
    },
    WrongClaim {
        proved: Claim,
        wanted: Claim,
    },
    /// This type takes no argument of that sort.
    WrongArgument(Type),
    WrongArity,
    NotACoercion,
    NotDecomposable,
    NotAFamily,
    NotATuple,
    NoSuchSuperclass,
    /// This earlier equation is neither compatible with the one used nor apart from the target.
    NotApart(AxiomId),
    Disagrees(AxiomId),
    /// It does not follow from the premises by the law that is cited.
    Unlawful(Type),
    /// This type is used at a greater role than it is said to have.
    WrongRole(Type),
    Circular,
    Missing,
}

impl From<Fault> for Rejection {
    fn from(fault: Fault) -> Rejection {
        Rejection { fault, site: None, term: None }
    }
}

impl Rejection {
    /// Says where it happened, unless a smaller part has.
    pub(crate) fn at(self, site: Site) -> Rejection {
        let term = if let Site::Term(term) = site { Some(term) } else { None };
        Rejection { site: self.site.or(Some(site)), term: self.term.or(term), ..self }
    }

    /// The name of the rule that has failed.
    pub fn rule(&self, program: &Program) -> &'static str {
        match self.site {
            Some(Site::Term(term)) => program.terms[term].rule(),
            Some(Site::Proof(proof)) => program.proofs[proof].rule(),
            Some(Site::Pattern(_)) => "Pattern",
            Some(Site::TyCon(_)) => "TyCon",
            Some(Site::Constructor(_)) => "Constructor",
            Some(Site::Axiom(_)) => "Equation",
            Some(Site::Instance(_)) => "Instance",
            None => "Definition",
        }
    }
}

impl Fault {
    pub fn describe(self, printer: &mut Printer<'_>) -> String {
        let text = match self {
            Fault::OutOfScope(binder) => &format!("`{}` is not in scope", printer.binder(binder)),
            Fault::Rebound(binder) => {
                &format!("`{}` is bound inside its own scope", printer.binder(binder))
            }
            Fault::Undefined(var) => {
                &format!("`{}` has no definition", printer.binder(Binder::Value(var)))
            }
            Fault::NotImported => {
                "it uses an equation or instance that its module has not imported"
            }
            Fault::IllFormed(ty) => &format!("`{}` is not well formed here", printer.ty(ty)),
            Fault::WrongKind { ty, kind, expected } => {
                let [ty, kind, expected] = [ty, kind, expected].map(|it| printer.ty(it));
                &format!("`{ty}` has kind `{kind}`, not `{expected}`")
            }
            Fault::WrongType { found, expected } => {
                &format!("`{}` stands where `{}` must", printer.ty(found), printer.ty(expected))
            }
            Fault::WrongClaim { proved, wanted } => {
                &format!("it proves `{}`, not `{}`", printer.claim(proved), printer.claim(wanted))
            }
            Fault::WrongArgument(ty) => {
                &format!("`{}` takes no argument of this sort", printer.ty(ty))
            }
            Fault::WrongArity => "it has the wrong number of parts",
            Fault::NotACoercion => "a dictionary is used as an equality",
            Fault::NotDecomposable => "it splits a family application, or a type with no argument",
            Fault::NotAFamily => "it treats as a family what is not one",
            Fault::NotATuple => "it builds a tuple of constraints for a type that is not one",
            Fault::NoSuchSuperclass => "there is no such superclass",
            Fault::NotApart(earlier) => {
                &format!("the earlier equation `{}` may apply", printer.axiom(earlier))
            }
            Fault::Disagrees(other) => &format!("it disagrees with `{}`", printer.axiom(other)),
            Fault::Unlawful(conclusion) => &format!("`{}` does not follow", printer.ty(conclusion)),
            Fault::WrongRole(ty) => &format!("`{}` is used above its role", printer.ty(ty)),
            Fault::Circular => "it depends on itself, and not as a recursive dictionary may",
            Fault::Missing => "a proof is missing",
        };
        text.to_owned()
    }
}
