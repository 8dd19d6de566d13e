//! The imports that might bring a missing name into scope.

use tyfam_base::text::prefix_form;
use tyfam_base::{Fix, Import};
use tyfam_syntax::ast::{Namespace, Path};

use super::exporter::{library_imports, list_item};
use super::{Global, GlobalScope, Source};
use crate::binders::Entity;
use crate::run::Run;

/// First from the modules that are imported already, then from the user's others, then from the
/// library.
pub(crate) fn import_fixes(
    run: &mut Run,
    scope: &GlobalScope,
    namespace: Namespace,
    path: Path,
) -> Vec<Fix> {
    let (name, qualifier) =
        (run.text(path.symbol).to_owned(), path.module.map(|it| run.text(it).to_owned()));
    // `Map.sortOn` is more likely a wrong name than a wrong module.
    let alias = path.module.filter(|&it| scope.imports.has_qualifier(it));
    let is_meant =
        |source: &&Source| alias.is_none_or(|it| scope.imports.has_list(it, source.name));
    let mut imports = Vec::new();
    for source in scope.imports.sources.iter().filter(is_meant) {
        let Some(global) = source.exports.get(&run.symbols, (namespace, path.symbol)) else {
            continue;
        };
        let item = match global {
            Global::Library(name) => list_item(name),
            Global::Entity(entity) => own_item(run, entity, &name),
        };
        let (module, qualifier) = (run.text(source.name).to_owned(), qualifier.clone());
        imports.push(Import { module, needs_list: qualifier.is_none(), qualifier, item });
    }
    if alias.is_some() {
        return imports.into_iter().map(Fix::Import).collect();
    }
    let mut others = library_imports(qualifier.as_deref(), namespace, &name);
    others.retain(|other| imports.iter().all(|it| it.module != other.module));
    let (known, others) =
        (imports.into_iter().map(Fix::Import), others.into_iter().map(Fix::Import));
    known.chain([Fix::ImportOfOwn { qualifier, name }]).chain(others).collect()
}

/// A constructor can be listed only after its type.
fn own_item(run: &mut Run, entity: Entity, name: &str) -> String {
    let types = &run.binders.types;
    let is_sought = matches!(entity, Entity::Con(_)) && run.log.afford(types.iter().count());
    let mut types = types.iter().take_while(|_| is_sought);
    match types.find(|it| it.1.members.contains(&entity)) {
        Some((parent, _)) => format!("{}(..)", prefix_form(run.type_name(parent))),
        None if entity.namespace() == Namespace::Type && prefix_form(name) != name => {
            format!("type ({name})")
        }
        None => prefix_form(name),
    }
}
