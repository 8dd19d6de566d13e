//! The library's names that mean more than their declarations say.

/// Whether a name is that of a type, or of a constructor that is used as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Type(&'static str),
    Promoted(&'static str),
}

macro_rules! intrinsics {
    ($($module:literal { $($name:ident = $sort:ident $text:literal $(needs $($other:ident)+)?,)+ })+) => {
        /// A type, family, class or promoted constructor that a theory recognises or produces.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Intrinsic {
            $($($name,)+)+
        }

        impl Intrinsic {
            pub const ALL: &[Intrinsic] = &[$($(Intrinsic::$name,)+)+];

            /// A module that exports it, and its name there.
            pub fn home(self) -> (&'static str, Spelling) {
                match self {
                    $($(Intrinsic::$name => ($module, Spelling::$sort($text)),)+)+
                }
            }

            /// What its theory may produce. A program that has this one has those too.
            pub fn needs(self) -> &'static [Intrinsic] {
                match self {
                    $($(Intrinsic::$name => &[$($(Intrinsic::$other),+)?],)+)+
                }
            }
        }
    };
}

intrinsics! {
    "GHC.TypeLits" {
        Nat = Type "Nat",
        Symbol = Type "Symbol",
        Add = Type "+",
        Subtract = Type "-" needs Add,
        Multiply = Type "*",
        Power = Type "^",
        Div = Type "Div",
        Mod = Type "Mod",
        Log2 = Type "Log2",
        AtMost = Type "<=?" needs True False,
        CmpNat = Type "CmpNat" needs Less Equal Greater,
        CmpSymbol = Type "CmpSymbol" needs Less Equal Greater,
        AppendSymbol = Type "AppendSymbol",
        KnownNat = Type "KnownNat",
        KnownSymbol = Type "KnownSymbol",
        TypeError = Type "TypeError" needs Text ShowType Beside Above,
        Text = Promoted "Text",
        ShowType = Promoted "ShowType",
        Beside = Promoted ":<>:",
        Above = Promoted ":$$:",
    }
    "Prelude" {
        True = Promoted "True",
        False = Promoted "False",
        Less = Promoted "LT",
        Equal = Promoted "EQ",
        Greater = Promoted "GT",
        Just = Promoted "Just",
        Nothing = Promoted "Nothing",
    }
    "GHC.Generics" {
        MetaData = Promoted "MetaData" needs Symbol True False M1 D V1 Sum MetaCons,
        MetaCons = Promoted "MetaCons" needs C U1 Product PrefixI InfixI MetaSel,
        MetaSel = Promoted "MetaSel" needs S Just Nothing NoSourceUnpackedness NoSourceStrictness
            SourceStrict DecidedLazy DecidedStrict K1 R Par1 Rec1 Compose,
        InfixI = Promoted "InfixI" needs Nat LeftAssociative RightAssociative NotAssociative,
        PrefixI = Promoted "PrefixI",
        LeftAssociative = Promoted "LeftAssociative",
        RightAssociative = Promoted "RightAssociative",
        NotAssociative = Promoted "NotAssociative",
        NoSourceUnpackedness = Promoted "NoSourceUnpackedness",
        NoSourceStrictness = Promoted "NoSourceStrictness",
        SourceStrict = Promoted "SourceStrict",
        DecidedLazy = Promoted "DecidedLazy",
        DecidedStrict = Promoted "DecidedStrict",
        M1 = Type "M1",
        D = Type "D",
        C = Type "C",
        S = Type "S",
        V1 = Type "V1",
        U1 = Type "U1",
        K1 = Type "K1",
        R = Type "R",
        Par1 = Type "Par1",
        Rec1 = Type "Rec1",
        Sum = Type ":+:",
        Product = Type ":*:",
        Compose = Type ":.:",
    }
    "Data.Coerce" {
        Coercible = Type "Coercible",
    }
    "Data.Typeable" {
        Typeable = Type "Typeable" needs KnownNat KnownSymbol,
    }
}

/// What each intrinsic stands for, as far as the program has them.
#[derive(Clone, Copy, Debug)]
pub struct Intrinsics<T>([Option<T>; Intrinsic::ALL.len()]);

impl<T: Copy> Default for Intrinsics<T> {
    fn default() -> Self {
        Intrinsics([None; _])
    }
}

impl<T: Copy> Intrinsics<T> {
    pub fn get(&self, intrinsic: Intrinsic) -> Option<T> {
        self.0[intrinsic as usize]
    }

    pub fn set(&mut self, intrinsic: Intrinsic, value: T) {
        self.0[intrinsic as usize] = Some(value);
    }

    pub fn map<U>(&self, mut f: impl FnMut(T) -> U) -> Intrinsics<U> {
        Intrinsics(self.0.map(|it| it.map(&mut f)))
    }
}
