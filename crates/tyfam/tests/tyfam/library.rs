//! The data that a report offers to a REPL or an editor.

use tyfam::{Options, Outcome, Report, TypeSort, check};

const PROGRAM: &str = "data Ty a where
  TBool :: Ty Bool
  TList :: Ty a -> Ty [a]
type family Elem c
type instance Elem [e] = e
class Sized a where size :: a -> Int
instance Sized a => Sized [a] where size = sum . map size
same :: Ty a -> a -> a
same TBool flag = not flag
same (TList _) items = items
pair = (same, 'x')
";

fn indexed() -> Report {
    let report = check(PROGRAM, &Options::new().index(true));
    assert!(report.is_ok(), "{report:?}");
    report
}

#[test]
fn bindings_know_their_binder_and_signature() {
    let report = indexed();
    let found: Vec<_> =
        report.bindings().map(|it| (&PROGRAM[it.span().unwrap()], it.has_signature())).collect();
    assert_eq!(found, [("same", true), ("pair", false)]);
}

#[test]
fn a_typed_span_has_the_equalities_of_its_branch() {
    let (report, offset) = (indexed(), PROGRAM.rfind("flag").unwrap());
    let typed = report.type_at(offset + 1).unwrap();
    assert_eq!((typed.span, &*typed.ty), (offset..offset + 4, "a"));
    assert_eq!(typed.equalities, ["a ~ Bool"]);
    assert!(report.type_at(PROGRAM.rfind("'x'").unwrap()).unwrap().equalities.is_empty());
    assert_eq!(report.type_at(PROGRAM.len()), None);
}

#[test]
fn a_reference_leads_to_its_binder() {
    let used = PROGRAM.rfind("items").unwrap();
    let reference = indexed().references().find(|it| it.span.start == used).unwrap();
    assert_eq!(Some(reference.definition.start), PROGRAM.find("items"));
}

#[test]
fn types_list_what_belongs_to_them() {
    let report = indexed();
    let find = |name| report.types().find(|it| it.name() == name).unwrap();
    let members = |name| find(name).members().map(|it| it.signature()).collect::<Vec<_>>();
    assert_eq!((find("Ty").sort(), &*find("Ty").kind()), (TypeSort::Data, "Type -> Type"));
    assert_eq!(members("Ty"), ["TBool :: Ty Bool", "TList :: Ty a -> Ty [a]"]);
    assert_eq!(members("Sized"), ["size :: Sized a => a -> Int"]);
    assert_eq!(find("Sized").instances(), ["Sized a => Sized [a]"]);
    assert_eq!(find("Elem").equations(), ["Elem [e] = e"]);
    assert!(find("Bool").span().is_none() && find("Bool").instances().contains(&"Eq Bool".into()));
}

#[test]
fn nothing_is_recorded_unless_it_is_asked_for() {
    let report = check(format!("{PROGRAM}?- |- a ~ Int"), &Options::new());
    let counts = [report.references().len(), report.derivations().len(), report.answers().len()];
    assert_eq!((report.is_ok(), counts), (true, [0; 3]));
    assert_eq!(report.type_at(PROGRAM.rfind("flag").unwrap()), None);
}

#[test]
fn an_extra_query_has_positions_of_its_own() {
    let report = check(PROGRAM, &Options::new().query("|- Elem [Int] ~ ?x"));
    let answer = report.answers().next().unwrap();
    let start = report.position(answer.span().start);
    assert_eq!((start.query, start.line, start.column), (Some(1), 1, 1));
    assert_eq!(answer.outcome(), Outcome::Proved);
    assert_eq!(answer.substitution(), [("?x".into(), "Int".into())]);
}

#[test]
fn every_offset_has_a_position() {
    let report = check(format!("-- {}\n", "é".repeat(1_000)), &Options::new());
    let place = |offset| (report.position(offset).line, report.position(offset).column);
    assert_eq!([0, 3, 4, 5, 2_003].map(place), [(1, 1), (1, 4), (1, 4), (1, 5), (1, 1_004)]);
    assert_eq!(place(usize::MAX), (2, 1));
}

#[test]
fn an_inferred_signature_spells_its_kinds_as_the_file_can() {
    let body = "data Tag a = Tag\ntag :: a -> Tag a\ntag _ = Tag\nuntold () = tag undefined\n";
    for (import, kind) in [("", "*"), ("import Data.Kind\n", "Type")] {
        let report = check(format!("{import}{body}"), &Options::new());
        let signature = report.bindings().last().unwrap().signature();
        assert_eq!(signature, format!("untold :: forall (a :: {kind}). () -> Tag a"));
        assert!(check(format!("{import}{body}{signature}"), &Options::new()).is_ok());
    }
}

/// With an index the whole Prelude is read, and otherwise only what the program mentions.
#[test]
fn every_name_of_the_prelude_can_be_used_alone() {
    let exports = tyfam_library::Module::named("Prelude").unwrap().exports();
    let values = exports.iter().filter(|it| it.namespace() == tyfam_syntax::ast::Namespace::Term);
    let uses = values.map(|it| match it.spelling() {
        name if name.starts_with(char::is_alphabetic) => format!("f () = {name}"),
        operator => format!("f () = ({operator})"),
    });
    let sugar = [
        "f 0 = ()",
        "f 0.5 = ()",
        "f x = -x",
        "f x = [x ..]",
        "f m = do { [] <- m; m }",
        "default (Int)",
    ];
    for program in uses.chain(sugar.map(str::to_owned)) {
        let types = |index| {
            let report = check(&program, &Options::new().index(index));
            assert!(report.is_ok(), "{program}: {report:?}");
            report.bindings().map(|binding| binding.ty()).collect::<Vec<_>>()
        };
        assert_eq!(types(false), types(true), "{program}");
    }
}

#[test]
fn every_module_of_the_library_checks() {
    for module in tyfam_library::Module::all().filter(|it| it.is_public()) {
        // An index loads and checks all that the module exports.
        let report = check(format!("import {}", module.name()), &Options::new().index(true));
        assert!(report.diagnostics().is_empty(), "{}: {report:?}", module.name());
        let values = report.members().map(|it| it.name());
        let checked: Vec<_> = values.chain(report.types().map(|it| it.name())).collect();
        let supported = module.exports().iter().filter(|it| it.unsupported().is_none());
        for name in supported.map(|it| it.spelling()) {
            let is_wired = matches!(name, "Type" | "Constraint");
            assert!(is_wired || checked.contains(&name), "{}: {name}", module.name());
        }
    }
}
