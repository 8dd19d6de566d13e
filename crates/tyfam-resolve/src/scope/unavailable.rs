//! The names that an import might have provided, had it not failed.

use rustc_hash::FxHashSet;
use tyfam_base::Symbol;
use tyfam_syntax::ast::{Entity, Import, ImportList, Members, Path};

#[derive(Default)]
pub(crate) struct Unavailable {
    /// Whether an import could not even be read, so that nothing is known of it.
    is_anything: bool,
    /// Each with its qualifier, if any. `None` stands for every name.
    names: FxHashSet<(Option<Symbol>, Option<Symbol>)>,
}

impl Unavailable {
    pub fn add_anything(&mut self) {
        self.is_anything = true;
    }

    pub fn add(&mut self, import: &Import) {
        let qualifier = import.qualifier();
        let mut add = |name| {
            self.names.insert((Some(qualifier), name));
            self.names.extend((!import.qualified).then_some((None, name)));
        };
        let ImportList::Only(items) = import.list else { return add(None) };
        for item in items {
            let (Entity::Value(path) | Entity::Type(path, _)) = item;
            add(Some(path.symbol));
            match item {
                Entity::Type(_, Members::All) => add(None),
                Entity::Type(_, Members::Some(members)) => {
                    members.iter().for_each(|member| add(Some(member.name.symbol)));
                }
                _ => {}
            }
        }
    }

    pub fn is_any(&self) -> bool {
        self.is_anything || !self.names.is_empty()
    }

    pub fn may_provide(&self, path: Path) -> bool {
        self.is_anything
            || [None, Some(path.symbol)]
                .iter()
                .any(|&name| self.names.contains(&(path.module, name)))
    }
}
