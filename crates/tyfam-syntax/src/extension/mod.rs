//! GHC's extensions: their names, which are on, and what becomes of those that tyfam lacks.
//!
//! Sugar that is used while its extension is off gets an error from `missing`.
//!
//! Naming an extension is harmless. Using one that is outside the language gives one error:
//!
//! | the extension | is found by | the error is at |
//! |---|---|---|
//! | adds syntax that would not parse | `explain::features` | the first use |
//! | takes over text that would parse, as `proc` or `1#` | `stolen` | the first use |
//! | changes the meaning or the rules of a whole file | `refusal` | its pragma |

mod missing;
mod pragma;
mod refusal;
mod stolen;

use tyfam_base::{Diagnostic, Fix};

pub(crate) use self::missing::Misreading;
pub(crate) use self::missing::{missing_pragma, missing_pragmas};
pub use self::pragma::nearest;
pub(crate) use self::pragma::{Pragmas, read_pragmas};
use self::refusal::Refusal;
pub(crate) use self::refusal::Watch;
pub(crate) use self::stolen::{StolenSyntax, Window};

/// The ways in which tyfam may have read a file otherwise than GHC does.
#[derive(Default)]
pub struct Doubts {
    pub(crate) refusals: Vec<Refusal>,
    pub(crate) misreadings: Vec<Misreading>,
}

impl Doubts {
    /// Once the module has been checked, blames its extensions for the errors that they explain.
    pub fn revise(&self, diagnostics: &mut Vec<tyfam_base::Diagnostic>) {
        Misreading::blame(&self.misreadings, diagnostics);
        self.refusals.iter().for_each(|refusal| refusal.apply(diagnostics));
    }
}

/// How an extension stands in a file that has no pragma.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    /// Part of the language, so that `No` cannot turn it off.
    Fixed,
    On,
    Off,
    /// An edition or a mode of Safe Haskell, which has no `No` form.
    Dialect,
}

macro_rules! extensions {
    ($($status:ident: $($name:ident $(| $alias:ident)*),+;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(clippy::upper_case_acronyms)]
        pub enum Extension {
            $($($name,)+)+
        }

        /// A row for each extension, in their order, with its name and then its older ones.
        const TABLE: &[(Extension, Status, &[&str])] = &[
            $($((Extension::$name, Status::$status, &[stringify!($name) $(, stringify!($alias))*]),)+)+
        ];
    };
}

extensions! {
    Fixed: BangPatterns, ConstrainedClassMethods, ConstraintKinds, DataKinds,
        DoAndIfThenElse, EmptyCase, EmptyDataDecls, ExistentialQuantification, ExplicitForAll,
        ExplicitNamespaces, FlexibleContexts, FlexibleInstances, GADTSyntax, GADTs,
        InstanceSigs, KindSignatures, LambdaCase, MultiParamTypeClasses,
        RankNTypes | Rank2Types | PolymorphicComponents,
        ScopedTypeVariables | PatternSignatures, StandaloneDeriving, StandaloneKindSignatures,
        TraditionalRecordSyntax, TupleSections, TypeApplications, TypeFamilies,
        TypeOperators, TypeSynonymInstances, UnicodeSyntax;
    On: CUSKs, DatatypeContexts, ForeignFunctionInterface, ImplicitPrelude, MonoLocalBinds,
        MonomorphismRestriction, PatternGuards, PolyKinds, RelaxedPolyRec, StarIsType;
    Off: AllowAmbiguousTypes, AlternativeLayoutRule, AlternativeLayoutRuleTransitional,
        ApplicativeDo, Arrows, AutoDeriveTypeable, BinaryLiterals, BlockArguments, CApiFFI, CPP,
        DefaultSignatures, DeriveAnyClass, DeriveDataTypeable, DeriveFoldable, DeriveFunctor,
        DeriveGeneric, DeriveLift, DeriveTraversable, DerivingStrategies, DerivingVia,
        DisambiguateRecordFields, DuplicateRecordFields, EmptyDataDeriving, ExtendedDefaultRules,
        FunctionalDependencies, GHCForeignImportPrim,
        GeneralizedNewtypeDeriving | GeneralisedNewtypeDeriving, HexFloatLiterals, ImplicitParams,
        ImportQualifiedPost, ImpredicativeTypes, IncoherentInstances, InterruptibleFFI,
        JavaScriptFFI, LexicalNegation, LiberalTypeSynonyms, LinearTypes, MagicHash,
        MonadComprehensions, MonadFailDesugaring, MonoPatBinds, MultiWayIf, NPlusKPatterns,
        NamedFieldPuns | RecordPuns, NamedWildCards, NegativeLiterals, NondecreasingIndentation,
        NullaryTypeClasses, NumDecimals, NumericUnderscores, OverlappingInstances,
        OverloadedLabels, OverloadedLists, OverloadedStrings, PackageImports, ParallelArrays,
        ParallelListComp, PartialTypeSignatures, PatternSynonyms, PostfixOperators, QualifiedDo,
        QuantifiedConstraints, QuasiQuotes, RebindableSyntax, RecordWildCards,
        RecursiveDo | DoRec, RelaxedLayout, RoleAnnotations, StaticPointers, Strict, StrictData,
        TemplateHaskell, TemplateHaskellQuotes, TransformListComp, TypeFamilyDependencies,
        TypeInType, UnboxedSums, UnboxedTuples, UndecidableInstances, UndecidableSuperClasses,
        UnliftedFFITypes, UnliftedNewtypes, ViewPatterns;
    Dialect: Haskell98, Haskell2010, Safe, Trustworthy, Unsafe;

    // GHC 9.0.2 knows none of the rest, and they have no effect.
    Dialect: GHC2021, GHC2024;
    On: FieldSelectors, ImplicitStagePersistence, ListTuplePuns;
    Off: DeepSubsumption, ExplicitLevelImports, ExtendedLiterals, MultilineStrings, NamedDefaults,
        OrPatterns, OverloadedRecordDot, OverloadedRecordUpdate, RequiredTypeArguments,
        TypeAbstractions, TypeData, UnliftedDatatypes;
}

impl Extension {
    pub fn name(self) -> &'static str {
        TABLE[self as usize].2[0]
    }

    /// The note that says how to turn it on.
    pub fn advice(self) -> String {
        format!("Add `{{-# LANGUAGE {} #-}}` at the top of the file.", self.name())
    }

    pub fn fix(self) -> Fix {
        Fix::Extension(self.name().to_owned())
    }

    /// `error`, with that advice and that fix.
    pub fn cures(self, error: Diagnostic) -> Diagnostic {
        error.note(self.advice()).fixes([self.fix()])
    }

    fn status(self) -> Status {
        TABLE[self as usize].1
    }

    /// What turning it on turns on too, apart from what is on for good.
    fn implies(self) -> &'static [Extension] {
        use Extension::*;
        match self {
            GADTs | TypeFamilies | TypeFamilyDependencies => &[MonoLocalBinds],
            DeriveTraversable => &[DeriveFunctor, DeriveFoldable],
            DerivingVia => &[DerivingStrategies],
            DuplicateRecordFields | RecordWildCards => &[DisambiguateRecordFields],
            MonadComprehensions | ParallelArrays => &[ParallelListComp],
            Strict => &[StrictData],
            TemplateHaskell => &[TemplateHaskellQuotes],
            TypeInType => &[PolyKinds],
            _ => &[],
        }
    }
}

/// One word of a pragma: `GADTs` or `NoGADTs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setting {
    pub extension: Extension,
    pub is_on: bool,
}

impl Setting {
    pub fn named(word: &str) -> Option<Setting> {
        let find = |name| TABLE.iter().find(|row| row.2.contains(&name)).map(|row| row.0);
        if let Some(extension) = find(word) {
            return Some(Setting { extension, is_on: true });
        }
        let extension = find(word.strip_prefix("No")?)?;
        (extension.status() != Status::Dialect).then_some(Setting { extension, is_on: false })
    }

    /// Every word that [`Setting::named`] knows.
    fn spellings() -> impl Iterator<Item = String> {
        let names = TABLE.iter().flat_map(|row| row.2);
        let both = names.flat_map(|name| [(*name).to_owned(), format!("No{name}")]);
        both.filter(|word| Setting::named(word).is_some())
    }
}

/// The extensions that are on in a module.
#[derive(Clone, Copy, Debug)]
pub struct Extensions([bool; TABLE.len()]);

impl Default for Extensions {
    fn default() -> Extensions {
        Extensions(std::array::from_fn(|row| matches!(TABLE[row].1, Status::Fixed | Status::On)))
    }
}

impl Extensions {
    pub fn has(&self, extension: Extension) -> bool {
        self.0[extension as usize]
    }

    pub fn with(mut self, extension: Extension) -> Extensions {
        self.apply(Setting { extension, is_on: true });
        self
    }

    /// The last setting of an extension wins.
    pub fn apply(&mut self, Setting { extension, is_on }: Setting) {
        self.0[extension as usize] = is_on;
        if is_on {
            extension.implies().iter().for_each(|&implied| self.0[implied as usize] = true);
            // As in GHC, to name the new way of giving kinds is to give up the old.
            self.0[Extension::CUSKs as usize] &= extension != Extension::StandaloneKindSignatures;
        }
    }
}
