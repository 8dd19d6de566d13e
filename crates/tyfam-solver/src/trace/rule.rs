//! The name of every step that the solver can take.

macro_rules! rules {
    ($($variant:ident: $summary:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Rule {
            $(#[doc = $summary] $variant,)+
        }

        impl Rule {
            pub const ALL: &[Rule] = &[$(Rule::$variant),+];

            pub fn name(self) -> &'static str {
                match self {
                    $(Rule::$variant => stringify!($variant),)+
                }
            }

            /// What the rule does, in one sentence.
            pub fn summary(self) -> &'static str {
                match self {
                    $(Rule::$variant => $summary,)+
                }
            }
        }
    };
}

rules! {
    Emit: "Inference hands the solver a tree of wanteds and implications.",
    Enter: "The givens of an implication or query are assumed.",
    Solve: "The simple wanteds of this level are taken up.",
    Triv: "An equality between two identical types needs no proof.",
    Decomp: "Two applications are equal exactly when their parts are.",
    Swap: "An equality is turned round so that what it eliminates stands on the left.",
    Flatten: "A family application inside a type is named by a new variable.",
    OccursCheck: "A variable cannot equal a type that contains it outside every family.",
    Clash: "Types with different constructors are never equal.",
    Top: "A family application is reduced by one of the family's equations.",
    SubstFam: "A family application is replaced, using an equality with the same left side.",
    SubstVar: "A variable is replaced, using an equality on it.",
    Recall: "A type is replaced by the normal form already found for it.",
    Repeat: "A constraint that has been met before shares the earlier one's proof.",
    Suspend: "An unfolding that feeds itself is put aside, though SubstFam can still use it.",
    Resume: "A suspended equality may unfold once more, at the cost of some allowance.",
    GiveUp: "The allowance for unfolding is spent, so the wanteds stay as they were.",
    Unflatten: "A flattening variable of the wanteds is replaced by what it stands for.",
    Unify: "A flexible variable is instantiated, which solves its wanted.",
    Release: "A flattening variable that nothing defines any more becomes an ordinary unknown.",
    Restore: "Some wanteds were left over, so only the instantiations are kept from this pass.",
    Given: "A wanted class constraint is one of the givens.",
    Instance: "A wanted class constraint is replaced by the context of the instance that fits it.",
    Superclass: "A class constraint implies its superclasses, and a tuple its components.",
    Derive: "An equality that follows from the wanteds joins them, only to guide unification.",
    Tuple: "A wanted tuple of constraints is replaced by its components.",
    Compute: "A built-in family is applied to literals, so it has a value.",
    Known: "The value of a literal is known.",
    Invert: "The result of a built-in family shows what an argument must be, which guides unification.",
    FunDep: "A functional dependency shows what an argument must be, which guides unification.",
    Inject: "The result of an injective family shows what an argument must be, which guides unification.",
    Overlap: "Of several instances that fit, the most specific is used, as their pragmas allow.",
    Same: "A type can be coerced to itself.",
    Unwrap: "A newtype whose constructor is in scope has the representation of its field.",
    Recast: "A variable is replaced by the type that a given lets it be coerced to.",
    Lift: "Two types with one constructor can be coerced if their arguments agree as its roles ask.",
    Nth: "A given coercion between two data types relates their arguments as the roles say.",
    Reflect: "A type is Typeable if its parts are.",
    Untouchable: "An outer variable cannot be instantiated under a given equality, as that would be a guess.",
    Escape: "An outer variable cannot be instantiated with a skolem of this implication.",
    Float: "An equality that owes nothing to this implication moves out of it.",
    Discharge: "Nothing is left in the implication, so it is solved.",
    Postpone: "The implication keeps its residual until more is known outside.",
    OutOfFuel: "A goal recurs inside its own solution, or the reductions allowed have been used up.",
    Residual: "No rule applies to the wanteds that are left.",
}
