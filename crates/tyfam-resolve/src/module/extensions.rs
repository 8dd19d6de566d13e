//! `LANGUAGE` pragmas.

use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::Name;

use crate::resolver::Resolver;
use crate::tree::Extensions;

/// Settings under which GHC gives another meaning to text that parses here. Ignoring one of them
/// could give a wrong answer; an extension that only adds syntax is reported where it is used.
const UNSUPPORTED: &[&str] = &[
    "ApplicativeDo",
    "CPP",
    "DeriveAnyClass",
    "DuplicateRecordFields",
    "ExtendedDefaultRules",
    "GeneralisedNewtypeDeriving",
    "GeneralizedNewtypeDeriving",
    "ImpredicativeTypes",
    "IncoherentInstances",
    "LexicalNegation",
    "LiberalTypeSynonyms",
    "MonadComprehensions",
    "NPlusKPatterns",
    "NamedWildCards",
    "NegativeLiterals",
    "NoImplicitPrelude",
    "NoStarIsType",
    "NumDecimals",
    "OverlappingInstances",
    "OverloadedLists",
    "OverloadedStrings",
    "PartialTypeSignatures",
    "PostfixOperators",
    "QuantifiedConstraints",
    "QuasiQuotes",
    "RebindableSyntax",
    "TemplateHaskell",
    "TemplateHaskellQuotes",
    "UndecidableSuperClasses",
    "UnliftedNewtypes",
];

/// Extensions that are part of the language, so that `No` cannot turn them off.
const ALWAYS_ON: &str = "BangPatterns CUSKs ConstrainedClassMethods ConstraintKinds DataKinds \
    DoAndIfThenElse EmptyCase EmptyDataDecls ExistentialQuantification ExplicitForAll \
    ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax GADTs InstanceSigs \
    KindSignatures LambdaCase MultiParamTypeClasses PolyKinds Rank2Types RankNTypes \
    ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures TraditionalRecordSyntax \
    TupleSections TypeApplications TypeFamilies TypeOperators TypeSynonymInstances UnicodeSyntax";

fn is_unsupported(setting: &str) -> bool {
    let is_always_on = |name| ALWAYS_ON.split(' ').any(|it| it == name);
    UNSUPPORTED.contains(&setting) || setting.strip_prefix("No").is_some_and(is_always_on)
}

impl Resolver<'_, '_> {
    pub fn extensions(&mut self, pragmas: &[Name]) -> Extensions {
        // The last word on each extension, keyed by its name without `No`.
        let mut settings: FxHashMap<&str, (&str, Span)> = FxHashMap::default();
        for pragma in pragmas {
            let setting = self.symbols.text(pragma.symbol);
            settings.insert(setting.strip_prefix("No").unwrap_or(setting), (setting, pragma.span));
            if matches!(setting, "GADTs" | "TypeFamilies" | "TypeFamilyDependencies") {
                // Each implies `MonoLocalBinds`.
                settings.remove("MonoLocalBinds");
            }
        }
        let mut extensions = Extensions::default();
        for (setting, span) in settings.into_values() {
            match setting {
                "UndecidableInstances" => extensions.undecidable_instances = true,
                "AllowAmbiguousTypes" => extensions.allow_ambiguous_types = true,
                "NoMonomorphismRestriction" => extensions.no_monomorphism_restriction = true,
                "NoMonoLocalBinds" => extensions.no_mono_local_binds = true,
                "EmptyDataDeriving" => extensions.empty_data_deriving = true,
                _ if is_unsupported(setting) => {
                    let message = format!("the extension `{setting}` is not supported");
                    let note = "It changes what programs mean, so it cannot be ignored.";
                    self.diagnostics
                        .push(Diagnostic::new(Code::Unsupported, span, message).note(note));
                }
                _ => {}
            }
        }
        extensions
    }
}
