//! A program gets the declarations of the library that it needs, and no others.

use tyfam_base::Span;
use tyfam_library::{Declaration, Module};
use tyfam_resolve::tree::{Con, Known, TyCon, Type, TypeArg, TypeKind};
use tyfam_resolve::{Entity, References};

use crate::resolved;

/// The loaded types and values, and each instance as its class and the constructor of its last argument.
fn loaded(source: &str) -> Vec<String> {
    resolved(source, References::Skip, |program, symbols, _| {
        let names = &program.names;
        let constructor = |mut ty: Type| loop {
            match ty.kind {
                TypeKind::App((head, _)) => ty = *head,
                TypeKind::Con(TyCon::Declared(id)) => {
                    break symbols.text(names.types[id].name).into();
                }
                TypeKind::Tuple(parts) => break parts.len().to_string(),
                _ => break "_".to_owned(),
            }
        };
        let instances = program.builtins.iter().flat_map(|it| it.instances).map(|it| {
            let TypeKind::App((class, [.., TypeArg::Type(ty)])) = it.head.head.kind else {
                panic!()
            };
            format!("{} {}", constructor(*class), constructor(*ty))
        });
        let all = names.types.iter().map(|it| it.1).chain(names.values.iter().map(|it| it.1));
        let library = all.filter(|it| it.span == Span::NOWHERE);
        library.map(|it| symbols.text(it.name).to_owned()).chain(instances).collect()
    })
}

#[test]
fn imports_and_advice_load_nothing() {
    for source in ["", "import Data.Maybe\nimport Data.Void (Void)", "x = (mpa, absurd)"] {
        assert_eq!(loaded(source), ["Bool", "Char", "String", "Integer", "Double"], "{source}");
    }
}

#[test]
fn a_mention_loads_what_it_leads_to() {
    for (source, present, absent) in [
        ("x = lookup", "Maybe, Eq, Eq Maybe, Eq Bool, Eq 0", "Ord, Either, Eq Either, Eq 3"),
        ("x = 1", "Num, Num Integer", "Eq, Int, Num Int"),
        ("f 1 = ()", "Num, Eq", "Fractional"),
        ("default ()", "Num", "Eq"),
        ("x = do { y; y } where y = y", "Monad, Functor", "MonadFail"),
        ("x = show ('a', 'b', 'c')", "Show 2, Show 3", "Show 4"),
        ("x = (show, zip3)", "Show 3", "Show 4"),
        ("data T\ninstance Num T", "Num Double", "Num Ratio"),
        ("instance Num (f a)", "Num Ratio", "Fractional"),
        ("type N = Num\ninstance N (f a)", "Num Ratio", "Fractional"),
        ("instance Show (f a)", "Show Maybe", "Show Proxy"),
        ("import Data.Proxy ()\ninstance Show (f a)", "Show Proxy", "Show Void"),
        // The type of a method counts only if the program mentions that method.
        ("x = (<>)", "Integral, NonEmpty", "Integral Integer, Semigroup NonEmpty, Eq Bool"),
        ("import Data.Semigroup\nx = stimes", "Integral Integer, Eq Bool", "Eq NonEmpty"),
        ("x = foldr", "Foldable _, Int", "Monoid _, Num Integer"),
        ("import Data.Map\nx = show empty", "Show Map", "Eq Map, Set, Show Set, IsList"),
        ("import Data.Map\nx = show keysSet", "Show Map, Show Set", "Ord"),
        // The instance is what makes the error an `IOException`, so the monad alone selects it.
        (
            "import Control.Monad.Except\nx = throwError undefined :: IO ()",
            "MonadError IO, IOException",
            "MonadError Either",
        ),
        (
            "import Data.Monoid\nnewtype N = N Int deriving Semigroup via Sum Int",
            "Semigroup Sum, Num Int",
            "Semigroup Product",
        ),
        (
            "import Control.Monad.State\nx = runStateT get",
            "MonadState StateT",
            "MonadState ReaderT",
        ),
    ] {
        let loaded = loaded(source);
        let has = |name| loaded.iter().any(|it| it == name);
        assert!(present.split(", ").all(has), "{source}: {loaded:?}");
        assert!(!absent.split(", ").any(has), "{source}: {loaded:?}");
    }
}

#[test]
fn a_known_class_is_recorded_however_it_was_loaded() {
    resolved("x = compare", References::Skip, |program, _, _| {
        assert!(program.names.known.get(Known::Eq).is_some());
        assert!(program.names.known.get(Known::Num).is_none());
    });
}

#[test]
fn a_program_has_the_intrinsics_that_it_needs() {
    for (source, expected) in [
        ("import GHC.TypeLits\nx = (compare 1 2 == LT, True)\ntype T = 'True", ""),
        ("type T = 3", "Nat"),
        ("type T = \"a\"", "Symbol"),
        ("import GHC.TypeNats\ntype T a = a - a", "Add Nat Subtract"),
        ("import GHC.TypeLits\ntype T a = a <= a", "AtMost False Nat True"),
        ("import GHC.Exts\nx = coerce", "Coercible"),
        ("import Type.Reflection\ntype T = Typeable", "KnownNat KnownSymbol Nat Symbol Typeable"),
        ("newtype N = N Int deriving stock Eq", ""),
        ("newtype N = N Int deriving newtype Eq", "Coercible"),
        ("data N\nderiving via Int instance Eq N", "Coercible"),
        ("{-# LANGUAGE GeneralizedNewtypeDeriving #-}\nnewtype N = N Int", ""),
        ("{-# LANGUAGE GeneralizedNewtypeDeriving #-}\nnewtype N = N Int deriving Eq", "Coercible"),
    ] {
        resolved(source, References::Skip, |program, _, _| {
            let names = &program.names;
            let mut found: Vec<_> =
                names.intrinsics.iter().map(|it| format!("{:?}", it.0)).collect();
            found.sort();
            assert_eq!(found.join(" "), expected, "{source}");
            for &(_, entity) in &names.intrinsics {
                assert!(
                    !matches!(entity, Entity::Con(Con::Declared(id)) if !names.promoted.contains_key(&id))
                );
            }
        });
    }
}

#[test]
fn an_editor_gets_every_declaration_of_the_library() {
    let public = Module::all().filter(|it| it.is_public());
    let source: String = public.map(|it| format!("import {}\n", it.name())).collect();
    resolved(&source, References::Record, |program, _, errors| {
        assert_eq!(errors, []);
        let count = |module: &tyfam_resolve::tree::Module| {
            let mut signatures = module.bindings.signatures.to_vec();
            signatures.dedup_by(|a, b| std::ptr::eq(a.ty, b.ty));
            let types: usize = module.type_groups.iter().map(|group| group.len()).sum();
            let families = module.equations.len() + module.data_instances.len();
            signatures.len() + types + families + module.instances.len() + module.derivings.len()
        };
        let wired = ["Type", "Constraint"].len();
        assert_eq!(
            wired + program.builtins.iter().map(count).sum::<usize>(),
            Declaration::all().len()
        );
    });
}
