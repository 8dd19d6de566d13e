//! What a module with a hole needs, so that the names that fit it can be found.

use rustc_hash::FxHashSet;
use tyfam_base::text::prefix_form;
use tyfam_base::{Span, Symbol};
use tyfam_syntax::ast::{Namespace, Path};

use crate::binders::Entity;
use crate::run::Run;
use crate::scope::{Global, GlobalScope, Lookup, Qualifier, is_constructor};
use crate::tree::{Binding, BindingGroup, Con, Home, Nameable};

/// Every top-level variable and constructor that the module can name, the nearest first. This loads
/// those of the library.
pub(crate) fn nameable(run: &mut Run, scope: &GlobalScope) -> Vec<Nameable> {
    let mut aliases: Vec<Symbol> = scope.imports.aliases().chain([scope.module]).collect();
    aliases.sort_by_key(|&it| (run.text(it).len(), run.text(it)));
    let (mut seen, mut all) = (FxHashSet::default(), Vec::new());
    for module in [None].into_iter().chain(aliases.into_iter().map(Some)) {
        for (key @ (namespace, symbol), global) in
            scope.entries(&mut run.symbols, Qualifier::from(module))
        {
            let path = Path { module, symbol, span: Span::NOWHERE };
            if namespace == Namespace::Term
                && !matches!(global, Global::Library(it) if it.unsupported().is_some())
                && matches!(scope.lookup(run, namespace, path), Lookup::Found(it) if it == global)
                && seen.insert(global)
            {
                let home = match global {
                    Global::Library(_) => Home::Library,
                    _ if scope.own.get(&run.symbols, key) == Some(global) => Home::Own,
                    _ => Home::Imported,
                };
                all.push(describe(run, path, global, home));
            }
        }
    }
    let wired =
        [(Con::Nil, "[]"), (Con::Cons, "(:)"), (Con::Tuple(0), "()"), (Con::Tuple(2), "(,)")];
    all.extend(wired.map(|(con, spelling)| Nameable {
        entity: Entity::Con(con),
        home: Home::Library,
        unqualified: None,
        spelling: spelling.to_owned(),
    }));
    // Ids and symbols depend on what else has been loaded, so they must not decide the order.
    all.sort_by_cached_key(|it| {
        let is_variable = matches!(it.entity, Entity::Value(_));
        (it.home, is_variable, it.entity.span(&run.binders.names), it.spelling.clone())
    });
    all
}

fn describe(run: &mut Run, path: Path, global: Global, home: Home) -> Nameable {
    let (entity, name) = (run.entity(global), run.text(path.symbol));
    let spelling = match (path.module.map(|it| run.text(it)), prefix_form(name)) {
        (None, prefix) => prefix,
        (Some(module), prefix) if prefix == name => format!("{module}.{name}"),
        (Some(module), _) => format!("({module}.{name})"),
    };
    let may_be_hidden = path.module.is_none() && !is_constructor(name);
    Nameable { entity, home, unqualified: may_be_hidden.then_some(path.symbol), spelling }
}

/// `groups`, with those last that have one of the `holes` or need a group that does. By then the
/// others have their inferred types.
pub(crate) fn holes_last<'a>(
    run: &Run<'a>,
    groups: &[BindingGroup<'a>],
    holes: &mut [Span],
) -> &'a [BindingGroup<'a>] {
    holes.sort_unstable();
    let has_hole = |binding: &Binding<'_>| {
        let span = match binding {
            Binding::Function(function) => function.span,
            Binding::Pattern(binding) => binding.span,
        };
        let next = holes.get(holes.partition_point(|it| it.start < span.start));
        next.is_some_and(|&it| span.contains(it))
    };
    let mut waiting = FxHashSet::default();
    let (late, early): (Vec<_>, Vec<_>) = groups.iter().copied().partition(|group| {
        let bindings = group.parts.iter().copied().flatten();
        let is_late =
            bindings.clone().any(has_hole) || group.mentions.iter().any(|it| waiting.contains(it));
        for binding in bindings.filter(|_| is_late) {
            match binding {
                Binding::Function(function) => _ = waiting.insert(function.name),
                Binding::Pattern(binding) => waiting.extend(binding.names),
            }
        }
        is_late
    });
    run.arena.alloc_slice_copy(&[early, late].concat())
}
