//! The proof steps of the theories. Each states its conclusion, and the kernel checks that it follows.
//!
//! Here `s ≈ t` is short for `Coercible s t`. A newtype needs no law: it is an instance `N a ≈ field`.

macro_rules! laws {
    ($($(#[$doc:meta])* $variant:ident $word:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Law {
            $($(#[$doc])* $variant,)+
        }

        impl Law {
            pub const ALL: &[Law] = &[$(Law::$variant),+];

            /// The name of its rule.
            pub fn name(self) -> &'static str {
                match self {
                    $(Law::$variant => stringify!($variant),)+
                }
            }

            /// How a proof spells it.
            pub fn word(self) -> &'static str {
                match self {
                    $(Law::$variant => $word,)+
                }
            }
        }
    };
}

laws! {
    /// `2 + 3 ~ 5`, and the like for each built-in family.
    Compute "compute",
    /// `KnownNat 2` and `KnownSymbol "a"`.
    Known "known",
    /// From `s ~ t`, `s ≈ t`.
    Nominal "sub",
    /// From `s ≈ t`, `t ≈ s`.
    Symmetric "sym",
    /// From `r ≈ s` and `s ≈ t`, `r ≈ t`.
    Transitive "trans",
    /// `T s1..sn ≈ T t1..tn`, from `si ~ ti` for each nominal argument and `si ≈ ti` for each
    /// representational one.
    Lift "lift",
    /// The converse, for one argument, unless `T` is a newtype.
    Nth "nth",
    /// From `f ≈ g`, `f t ≈ g t`.
    Applied "app",
    /// From `c ≈ d` for each constraint, and then `s ≈ t`, `(cs => s) ≈ (ds => t)`.
    Qualified "qual",
    /// `Typeable T`, from `Typeable k` for each kind argument of `T`.
    TypeableCon "repCon",
    /// From `Typeable f` and `Typeable t`, `Typeable (f t)`.
    TypeableApp "repApp",
    /// From `KnownNat t` or `KnownSymbol t`, `Typeable t`.
    TypeableLiteral "repLiteral",
}
