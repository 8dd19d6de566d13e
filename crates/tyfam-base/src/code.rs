use std::fmt;

/// Whether a diagnostic rejects the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The program is rejected.
    Error,
    /// The program is accepted, but probably not what its author meant.
    Warning,
}

macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident $name:literal,)+) => {
        /// The stable word that classifies a diagnostic.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $($(#[$doc])* $variant,)+
        }

        impl Code {
            /// Every code.
            pub const ALL: &'static [Code] = &[$(Code::$variant),+];

            /// The word that users see, such as `skolem-escape`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Code::$variant => $name,)+
                }
            }
        }
    };
}

codes! {
    /// The file is not `.tf` text.
    Encoding "encoding",
    /// The text does not follow the grammar.
    Parse "parse",
    /// A name is unknown, or could mean several things.
    Scope "scope",
    /// Something is defined twice.
    Duplicate "duplicate",
    /// A feature of GHC that is outside the language.
    Unsupported "unsupported",
    /// A type has the wrong kind.
    Kind "kind",
    /// A constructor, clause, synonym or family has the wrong number of arguments.
    Arity "arity",
    /// A well-kinded type stands where it may not.
    InvalidType "invalid-type",
    /// A declaration breaks a rule of its form.
    InvalidDeclaration "invalid-declaration",
    /// Synonyms or superclasses are defined in terms of themselves.
    Cycle "cycle",
    /// An instance cannot be derived.
    Deriving "deriving",
    /// A record is built, matched or updated with the wrong fields.
    Record "record",
    /// Two types differ.
    Mismatch "mismatch",
    /// A type would have to contain itself.
    Occurs "occurs",
    /// A type variable would leave its scope.
    SkolemEscape "skolem-escape",
    /// A match on a GADT has no best type.
    Untouchable "untouchable",
    /// A family application does not reduce to the type needed.
    StuckFamily "stuck-family",
    /// Nothing determines a type variable.
    Ambiguous "ambiguous",
    /// A class constraint does not hold.
    NoInstance "no-instance",
    /// Several instances fit one constraint.
    InstanceOverlap "instance-overlap",
    /// Two equations of a family disagree.
    FamilyOverlap "family-overlap",
    /// An equation or instance might make checking loop.
    Undecidable "undecidable",
    /// The program holds a `_`.
    Hole "hole",
    /// The input is past a stated limit, or a reduction ran out of fuel.
    Limit "limit",
    /// A fault in tyfam.
    Internal "internal",
    /// A branch whose local equalities contradict each other.
    Inaccessible "inaccessible",
    /// A match that misses some values.
    Incomplete "incomplete",
    /// A clause that earlier ones cover.
    Redundant "redundant",
    /// A match whose coverage took too much work to check.
    Unchecked "unchecked",
    /// An imported module cannot be found or read, or imports itself.
    Import "import",
    /// Something is used whose extension is off.
    Extension "extension",
    /// The program words the error itself, with `TypeError`.
    Custom "custom",
}

impl Code {
    /// The code that is written `name`.
    pub fn from_name(name: &str) -> Option<Code> {
        Code::ALL.iter().copied().find(|code| code.name() == name)
    }

    /// Whether diagnostics with this code are errors or warnings.
    pub fn severity(self) -> Severity {
        match self {
            Code::Inaccessible | Code::Incomplete | Code::Redundant | Code::Unchecked => {
                Severity::Warning
            }
            _ => Severity::Error,
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
