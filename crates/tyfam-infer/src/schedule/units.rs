//! The pieces of a module that are checked one at a time.

use tyfam_resolve::tree::{Module, TypeBody, ValueId};

use crate::Globals;
use crate::decl::{Body, Instance};
use crate::term::Unit;

/// All that has a body, each after those whose inferred types it uses.
pub(super) fn units<'u, 'a>(
    module: &'a Module<'a>,
    instances: &'u [Instance<'a>],
) -> impl Iterator<Item = Unit<'u, 'a>> {
    let groups = module.bindings.groups.iter();
    let bindings =
        groups.flat_map(|group| group.parts.iter().map(move |part| Unit::Bindings(group, part)));
    let defaults = module.type_groups.iter().copied().flatten().flat_map(|decl| {
        let methods =
            if let TypeBody::Class(class) = decl.body { class.default_methods } else { &[] };
        methods.iter().map(move |function| Unit::DefaultMethod(decl, function))
    });
    let instances = instances.iter().flat_map(|instance| {
        let methods = if let Body::Methods(methods) = instance.body { methods } else { &[] };
        [Unit::Instance(instance)]
            .into_iter()
            .chain(methods.iter().map(move |it| Unit::Method(instance, it)))
    });
    bindings.chain(defaults).chain(instances)
}

pub(super) fn selectors<'a>(module: &Module<'a>, globals: &Globals<'a>) -> Vec<Unit<'a, 'a>> {
    let declared = module
        .type_groups
        .iter()
        .copied()
        .flatten()
        .filter_map(|decl| if let TypeBody::Data(def) = decl.body { Some(def) } else { None });
    let instances = module
        .data_instances
        .iter()
        .chain(module.instances.iter().flat_map(|it| it.data_instances));
    let constructors = declared.chain(instances.map(|it| it.def)).flat_map(|def| def.constructors);
    let mut labels: Vec<ValueId> =
        constructors.flat_map(|it| it.fields).filter_map(|it| it.name).collect();
    labels.sort();
    labels.dedup();
    labels
        .into_iter()
        .map(|label| Unit::Selector(label, globals.names.values[label].span))
        .collect()
}
