//! The laws of the theories, written apart from the solver's rules for them.
//!
//! Improvement has none, so a dependency can never be part of a proof. Overlap only chooses which
//! instance a proof cites.

mod literals;
mod reflection;
mod representation;
mod roles;

use tyfam_base::Intrinsic;
use tyfam_core::{Claim, Law, Shape, Type};

pub(crate) use self::roles::Newtypes;
use crate::{Checked, Fault, Kernel};

impl Kernel<'_> {
    /// Whether `conclusion` follows from `premises` by `law`.
    pub(crate) fn follows(&mut self, law: Law, premises: &[Claim], conclusion: Claim) -> bool {
        use Law::*;
        let holds = match law {
            Compute | Known if !premises.is_empty() => None,
            Compute => self.computes(conclusion),
            Known => self.is_known(conclusion),
            Nominal | Symmetric | Transitive | Lift | Nth | Applied | Qualified => {
                self.represents(law, premises, conclusion)
            }
            TypeableCon | TypeableApp | TypeableLiteral => self.reflects(law, premises, conclusion),
        };
        holds == Some(true)
    }

    /// Only its laws prove a class of a theory, and for `Coercible` the newtypes too.
    pub(crate) fn instance_of_intrinsic(&mut self, ty: Type, head: Type) -> Checked {
        match self.intrinsic(head) {
            Some((Intrinsic::Coercible, _)) => self.newtype_axiom(ty),
            Some(_) => Err(Fault::IllFormed(head).into()),
            None => Ok(()),
        }
    }

    /// The intrinsic that `ty` applies, and its arguments.
    fn intrinsic(&self, ty: Type) -> Option<(Intrinsic, Vec<Type>)> {
        let spine = if let Shape::Family(spine) = self.types().shape(ty) { spine } else { ty };
        let (head, arguments) = self.types().spine(spine);
        let Shape::Con(con) = self.types().shape(head) else { return None };
        Some((self.program.intrinsic_of(con)?, arguments))
    }

    /// The arguments of `claim`, if it is of this `class`.
    fn arguments_of<const N: usize>(&self, class: Intrinsic, claim: Claim) -> Option<[Type; N]> {
        let Claim::Holds(constraint) = claim else { return None };
        self.intrinsic(constraint).filter(|it| it.0 == class)?.1.try_into().ok()
    }
}
