//! The index, held against the text that it was made from.

use tyfam_library::{Declaration, Module, Name};
use tyfam_syntax::ast::Namespace::{Term, Type};

fn module(name: &str) -> Module {
    Module::named(name).unwrap()
}

fn term(from: &str, spelling: &str) -> Option<Name> {
    module(from).exports().get(Term, spelling)
}

/// A type that is missed would be loaded without its instances.
#[test]
fn a_declaration_mentions_every_type_in_its_text() {
    for declaration in Declaration::all() {
        let own: Vec<Name> = declaration.defines().collect();
        let in_methods = own.iter().flat_map(|it| it.mentions());
        let known = declaration.mentions().chain(in_methods).chain(own.iter().copied());
        let known: Vec<&str> = known.map(Name::spelling).collect();
        let outside_strings = declaration.text().split('"').step_by(2);
        let paths = outside_strings
            .flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && !"_.".contains(c)));
        let words = paths.filter_map(|it| it.trim_end_matches('.').rsplit('.').next());
        for word in words.filter(|it| it.starts_with(char::is_uppercase)) {
            assert!(known.contains(&word), "`{word}` in {}", declaration.text());
        }
    }
}

#[test]
fn a_name_is_the_same_through_every_module() {
    assert_eq!(term("Data.List", "foldr"), term("Prelude", "foldr"));
    assert_eq!(term("Data.Map.Strict", "delete"), term("Data.Map", "delete"));
    assert_ne!(term("Data.Map.Strict", "insert"), term("Data.Map", "insert"));
}

#[test]
fn a_hidden_export_is_for_the_library_alone() {
    assert_eq!(term("Prelude", "toList"), None);
    let hidden = module("Prelude").exports_to_library().get(Term, "toList");
    assert!(hidden.is_some() && hidden == term("Data.Foldable", "toList"));
}

#[test]
fn an_unsupported_member_belongs_to_its_type() {
    let sequence = module("Data.Sequence").exports().get(Type, "Seq").unwrap();
    let empty = term("Data.Sequence", "Empty").unwrap();
    assert_eq!((sequence.unsupported(), empty.unsupported()), (None, Some("pattern synonyms")));
    assert!(sequence.members().any(|it| it == empty));
}
