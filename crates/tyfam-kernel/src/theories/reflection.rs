//! `Typeable` follows the structure of a type.

use tyfam_base::Intrinsic;
use tyfam_core::{Claim, Law, Shape, Type};

use crate::Kernel;

impl Kernel<'_> {
    pub(super) fn reflects(&self, law: Law, premises: &[Claim], conclusion: Claim) -> Option<bool> {
        let ty = self.reflected(conclusion)?;
        let parts = match (law, self.types().shape(ty), premises) {
            (Law::TypeableLiteral, _, &[known]) => {
                return Some(self.types().are_equal(self.known_argument(known)?, ty));
            }
            (Law::TypeableApp, Shape::App(function, argument), _) => vec![function, argument],
            (Law::TypeableCon, ..) => {
                let (head, kinds) = self.types().spine(ty);
                matches!(self.types().shape(head), Shape::Con(_)).then_some(kinds)?
            }
            _ => return None,
        };
        let proves = |(&premise, &part): (&Claim, &Type)| {
            self.reflected(premise).is_some_and(|it| self.types().are_equal(it, part))
        };
        Some(premises.len() == parts.len() && premises.iter().zip(&parts).all(proves))
    }

    fn reflected(&self, claim: Claim) -> Option<Type> {
        self.arguments_of(Intrinsic::Typeable, claim).map(|[_kind, ty]| ty)
    }
}
