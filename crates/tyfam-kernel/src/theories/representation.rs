//! The laws of `Coercible`, from "Safe zero-cost coercions for Haskell" (Breitner, Eisenberg,
//! Peyton Jones and Weirich, JFP 2016).

use tyfam_base::{Intrinsic, Role};
use tyfam_core::{Claim, Law, Shape, Sort, TyCon, Type};

use crate::Kernel;

type Sides = (Type, Type);

impl Kernel<'_> {
    pub(crate) fn coercible_sides(&self, claim: Claim) -> Option<Sides> {
        self.arguments_of(Intrinsic::Coercible, claim).map(|[_kind, left, right]| (left, right))
    }

    pub(super) fn represents(
        &self,
        law: Law,
        premises: &[Claim],
        conclusion: Claim,
    ) -> Option<bool> {
        if let (Law::Nth, &[whole]) = (law, premises) {
            return self.nth(whole, conclusion);
        }
        let (s, t) = self.coercible_sides(conclusion)?;
        Some(match (law, premises) {
            (Law::Nominal, &[equal]) => self.relates(equal, Role::Nominal, (s, t)),
            (Law::Symmetric, &[reverse]) => self.coerces(reverse, (t, s)),
            (Law::Transitive, &[first, second]) => {
                let (_, middle) = self.coercible_sides(first)?;
                self.coerces(first, (s, middle)) && self.coerces(second, (middle, t))
            }
            (Law::Applied, &[functions]) => match [s, t].map(|it| self.types().shape(it)) {
                [Shape::App(f, x), Shape::App(g, y)] => {
                    self.types().are_equal(x, y) && self.coerces(functions, (f, g))
                }
                _ => false,
            },
            (Law::Lift, _) => {
                let (_, arguments) = self.paired_arguments((s, t))?;
                arguments.len() == premises.len()
                    && premises
                        .iter()
                        .zip(arguments)
                        .all(|(&it, (role, pair))| self.relates(it, role, pair))
            }
            (Law::Qualified, _) => self.qualified(premises, (s, t)),
            _ => false,
        })
    }

    /// With `newtype N a = N Int` and a nominal `a`, `N Int ≈ Int ≈ N Bool` must not give `Int ~ Bool`.
    fn nth(&self, whole: Claim, part: Claim) -> Option<bool> {
        let (con, arguments) = self.paired_arguments(self.coercible_sides(whole)?)?;
        let is_generative = self.program.tycons[con].sort == Sort::Data && !self.newtypes.has(con);
        Some(
            is_generative
                && arguments.into_iter().any(|(role, pair)| self.relates(part, role, pair)),
        )
    }

    fn qualified(&self, premises: &[Claim], (mut s, mut t): Sides) -> bool {
        let Some((&body, context)) = premises.split_last() else { return false };
        for &premise in context {
            match [s, t].map(|it| self.types().shape(it)) {
                [Shape::Implies(c, left), Shape::Implies(d, right)]
                    if self.coerces(premise, (c, d)) =>
                {
                    (s, t) = (left, right)
                }
                _ => return false,
            }
        }
        self.coerces(body, (s, t))
    }

    /// The one constructor of two types, and those of their arguments that are not phantom.
    fn paired_arguments(&self, (s, t): Sides) -> Option<(TyCon, Vec<(Role, Sides)>)> {
        let [(head, left), (other, right)] = [s, t].map(|it| self.types().spine(it));
        let Shape::Con(con) = self.types().shape(head) else { return None };
        let roles = (0..).map(|position| self.program.tycons[con].role(position));
        (head == other && left.len() == right.len()).then(|| {
            (
                con,
                roles.zip(left.into_iter().zip(right)).filter(|it| it.0 != Role::Phantom).collect(),
            )
        })
    }

    fn coerces(&self, claim: Claim, sides: Sides) -> bool {
        self.relates(claim, Role::Representational, sides)
    }

    /// Whether `claim` says that the two types are equal at this `role`.
    fn relates(&self, claim: Claim, role: Role, (s, t): Sides) -> bool {
        let sides = match (claim, role) {
            (Claim::Equal(left, right), Role::Nominal) => Some((left, right)),
            (_, Role::Representational) => self.coercible_sides(claim),
            _ => None,
        };
        sides.is_some_and(|(left, right)| {
            self.types().are_equal(left, s) && self.types().are_equal(right, t)
        })
    }
}
