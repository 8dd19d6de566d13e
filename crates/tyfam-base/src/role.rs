//! What a type may depend on in one of its arguments.

/// The greater the role, the more arguments the type can tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// It depends on nothing, as `Proxy a` does.
    Phantom,
    /// It depends on the representation, which a newtype shares with its field. So does `Maybe a`.
    Representational,
    /// It depends on the name, as `Set a` and every family do.
    Nominal,
}

impl Role {
    pub const ALL: [Role; 3] = [Role::Phantom, Role::Representational, Role::Nominal];

    /// As an annotation spells it.
    pub fn name(self) -> &'static str {
        match self {
            Role::Phantom => "phantom",
            Role::Representational => "representational",
            Role::Nominal => "nominal",
        }
    }
}
