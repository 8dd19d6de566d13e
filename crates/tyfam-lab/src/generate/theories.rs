//! What the theories add to the rough solver of `entail`.

use super::entail::{DEPTH, Givens};
use super::library::Library;
use super::types::{Type, is_variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Phantom,
    Representational,
    Nominal,
}

impl Role {
    pub const ALL: [Role; 3] = [Role::Phantom, Role::Representational, Role::Nominal];

    pub fn name(self) -> &'static str {
        ["phantom", "representational", "nominal"][self as usize]
    }

    pub fn named(name: &str) -> Role {
        Role::ALL.into_iter().find(|it| it.name() == name).expect("a role")
    }
}

/// The value of a built-in family at literals, unless it has none or is huge.
pub fn compute(ty: &Type) -> Option<Type> {
    let (left, right) = (ty.arguments().first()?, ty.arguments().last()?);
    if ty.head() == "AppendSymbol" {
        return Some(Type::atom(&format!("\"{}{}\"", left.as_symbol()?, right.as_symbol()?)));
    }
    let (m, n) = (left.as_number()?, right.as_number()?);
    let value = match ty.head() {
        "+" => m.checked_add(n),
        "-" => m.checked_sub(n),
        "*" => m.checked_mul(n),
        "^" => m.checked_pow(n.try_into().ok()?),
        "Div" => m.checked_div(n),
        "Mod" => m.checked_rem(n),
        "Log2" => m.checked_ilog2().map(u64::from),
        "<=?" => return Some(Type::atom(if m <= n { "True" } else { "False" })),
        "CmpNat" => return Some(Type::atom(["LT", "EQ", "GT"][(m.cmp(&n) as i8 + 1) as usize])),
        _ => None,
    };
    value.map(Type::number)
}

/// Whether `sum` is plainly greater than the numeral `total`, as `i + 1` is than `0`.
pub fn exceeds(sum: &Type, total: &Type) -> bool {
    let is_greater = |it: &Type| it.as_number().zip(total.as_number()).is_some_and(|(m, n)| m > n);
    sum.head() == "+" && sum.arguments().iter().any(|it| is_greater(it) || exceeds(it, total))
}

impl Library {
    /// What a theory needs, to prove the normal constraint `wanted`.
    pub fn premises(&self, givens: &Givens, wanted: &Type) -> Option<Vec<Type>> {
        match (wanted.head(), wanted.arguments()) {
            ("KnownNat", [ty]) => ty.as_number().map(|_| Vec::new()),
            ("KnownSymbol", [ty]) => ty.as_symbol().map(|_| Vec::new()),
            ("Coercible", [from, to]) => (self.representation(givens, from)
                == self.representation(givens, to))
            .then(Vec::new),
            ("Typeable", [ty @ Type::Apply(head, arguments)]) => {
                let own = is_variable(head).then(|| Type::atom(head));
                let parts = arguments.iter().cloned().chain(own);
                (ty.as_variable().is_none() && !self.is_family(ty))
                    .then(|| parts.map(|it| Type::apply("Typeable", [it])).collect())
            }
            _ => None,
        }
    }

    pub fn role(&self, ty: &Type, position: usize) -> Role {
        let known = self.roles.get(ty.head()).and_then(|it| it.get(position));
        known.copied().unwrap_or(Role::Nominal)
    }

    /// The greatest role at which `ty`, as a field, uses `variable`.
    pub fn role_in(&self, ty: &Type, variable: &str) -> Role {
        let uses = ty.arguments().iter().enumerate().map(|(at, it)| match self.role(ty, at) {
            Role::Representational => self.role_in(it, variable),
            role if it.any(&|part| part.head() == variable) => role,
            _ => Role::Phantom,
        });
        let own = if ty.head() == variable { Role::Representational } else { Role::Phantom };
        uses.fold(own, Role::max)
    }

    /// The field of a newtype, or what a given says that a variable is represented as.
    pub fn unwrapped(&self, givens: &Givens, ty: &Type) -> Option<Type> {
        let field = |(newtype, field): &(Type, Type)| {
            Some(field.substitute(&self.instantiation(newtype, ty)?))
        };
        let given = |it: &Type| match (it.head(), it.arguments()) {
            ("Coercible", [from, to]) if from == ty => Some(to.clone()),
            ("Coercible", [from, to]) if to == ty && from.as_variable().is_none() => {
                Some(from.clone())
            }
            _ => None,
        };
        match ty.as_variable() {
            Some(_) => givens.classes.iter().find_map(given),
            None => self.newtypes.iter().find_map(field),
        }
    }

    fn representation(&self, givens: &Givens, ty: &Type) -> Type {
        self.representation_within(DEPTH, givens, ty)
    }

    fn representation_within(&self, depth: usize, givens: &Givens, ty: &Type) -> Type {
        let ty = self.normal(givens, ty);
        let (Type::Apply(head, arguments), Some(depth)) = (&ty, depth.checked_sub(1)) else {
            return ty;
        };
        if let Some(inner) = self.unwrapped(givens, &ty) {
            return self.representation_within(depth, givens, &inner);
        }
        let arguments = arguments.iter().enumerate().map(|(at, it)| match self.role(&ty, at) {
            Role::Phantom => Type::atom("()"),
            Role::Representational => self.representation_within(depth, givens, it),
            Role::Nominal => it.clone(),
        });
        Type::Apply(head.clone(), arguments.collect())
    }

    /// Whether a theory would see a clash, a cycle or an improvement in the class constraint `given`.
    pub fn is_doubtful(&self, givens: &Givens, given: &Type) -> bool {
        if given.head() == "Coercible" {
            return !self.may_coerce(givens, given.arguments());
        }
        let given = self.normal(givens, given);
        let agrees_in_part = |rival: &Type| {
            let mut pairs = rival.arguments().iter().zip(given.arguments());
            rival.head() == given.head() && pairs.any(|it| it.0.head() == it.1.head())
        };
        // From `Fun Int b` and `instance Fun Int Bool`, GHC guesses `Bool` where `b` would do.
        let is_improved = self
            .instances
            .iter()
            .any(|it| agrees_in_part(&it.head) && self.instantiation(&it.head, &given).is_none());
        let clashes = |it: &Type| agrees_in_part(it) && self.are_arguments_apart(it, &given);
        self.dependent.iter().any(|it| it == given.head())
            && (is_improved || givens.classes.iter().any(clashes))
    }

    fn may_coerce(&self, givens: &Givens, sides: &[Type]) -> bool {
        let [left, right] = [0, 1].map(|at| self.representation(givens, &sides[at]));
        let defines =
            |from: &Type, to: &Type| from.as_variable().is_some() && !to.any(&|it| it == from);
        left == right || defines(&left, &right) || defines(&right, &left)
    }
}

#[cfg(test)]
mod tests {
    use super::super::parse::parse;
    use super::*;

    #[test]
    fn arithmetic_representation_and_structure_are_followed() {
        let mut library = Library::default();
        library.learn("type role [] representational\nnewtype Age where\n  Age :: Int -> Age");
        let mut givens = Givens::default();
        assert!(library.assume(&mut givens, &parse("Coercible p Age")));
        assert!(!library.assume(&mut givens, &parse("Coercible p Bool")));
        for (wanted, holds) in [
            ("(2 * (3 + 4)) ~ 14", true),
            ("KnownNat (2 - 3)", false),
            ("Coercible [p] [Int]", true),
            ("Coercible (Set p) (Set Int)", false),
            ("Typeable [Age]", true),
            ("Typeable [p]", false),
        ] {
            assert_eq!(library.entails(&givens, &parse(wanted)), holds, "{wanted}");
        }
    }
}
