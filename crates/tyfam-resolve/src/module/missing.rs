//! An import that neither a file nor the library provides.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_library as library;

use crate::scope::{LONGEST_COMPARED, did_you_mean};

/// Where the files of a module were sought in vain.
#[derive(Clone, Debug, Default)]
pub struct Search {
    /// Without their extensions.
    pub paths: Vec<String>,
    /// The modules beside them.
    pub neighbours: Vec<String>,
}

/// Packages put their modules under these names, and courses seldom do.
const PUBLIC_ROOTS: [&str; 18] = [
    "Codec",
    "Control",
    "Criterion",
    "Data",
    "Database",
    "Debug",
    "Foreign",
    "GHC",
    "Generics",
    "Graphics",
    "Language",
    "Network",
    "Numeric",
    "System",
    "Test",
    "Text",
    "Type",
    "Unsafe",
];

/// Real modules that are one letter from one of the library's.
const NO_SLIPS: [&str; 5] =
    ["Control.Monad.STM", "Data.DList", "Data.Fix", "Data.HList", "Data.Seq"];

/// `search` is absent if the program is only a text, with no files around it.
pub(super) fn missing_module(name: &str, span: Span, search: Option<&Search>) -> Diagnostic {
    let library = library::Module::all().filter(|it| it.is_public()).map(library::Module::name);
    let neighbours = search.into_iter().flat_map(|it| &it.neighbours).map(String::as_str);
    let known: Vec<&str> = neighbours.chain(library.map(|it| -> &str { it })).collect();
    let is_slip = !NO_SLIPS.contains(&name) && known.iter().any(|it| is_one_slip_from(name, it));
    let is_foreign = name.split('.').next().is_some_and(|root| PUBLIC_ROOTS.contains(&root));
    let place = match search {
        Some(search) => format!(
            "It is not in the library, and is no `.tf`, `.hs` or `.lhs` file at:\n  {}",
            search.paths.join("\n  ")
        ),
        None => "It is not in the library, and no files are read here.".to_owned(),
    };
    if !is_slip && (is_foreign || search.is_none()) {
        return Diagnostic::new(
            Code::Unsupported,
            span,
            format!("importing `{name}` is not supported"),
        )
        .note(place);
    }
    let error = Diagnostic::new(Code::Import, span, format!("there is no module `{name}`"));
    match did_you_mean(name, known.into_iter()) {
        Some(advice) => error.note(advice),
        None => error.note(place).note("If it is in another folder, name that with `-i`."),
    }
}

fn is_one_slip_from(name: &str, other: &str) -> bool {
    name.len() <= LONGEST_COMPARED
        && name.len().abs_diff(other.len()) <= 1
        && strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase()) <= 1
}
