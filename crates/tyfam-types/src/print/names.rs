//! Short, distinct and stable names for variables.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Flags, FlexRole, RigidRole, Store, Type, View};

/// Who is reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Valid source: every variable is a plain name.
    Source,
    /// The solver's view: flexible variables start with `?`, and flattening variables are Greek.
    Solver,
}

const LATIN: &str = "abcdefghijklmnopqrstuvwxyz";
const GREEK: &str = "αβγδεζηθ";

pub(super) struct Names {
    style: Style,
    chosen: FxHashMap<Type, String>,
    taken: FxHashSet<String>,
    /// For each stem, how many candidates have been tried.
    tried: FxHashMap<String, usize>,
    /// The binders that are printed with their kind.
    pub annotated: FxHashSet<Type>,
}

impl Names {
    pub fn new(style: Style) -> Names {
        let (chosen, taken, tried, annotated) = Default::default();
        Names { style, chosen, taken, tried, annotated }
    }

    pub fn reserve(&mut self, store: &Store, ty: Type) {
        store.for_each(ty, Flags::RIGID, |part| {
            if store.as_rigid(part).is_some_and(|var| store.rigids[var].name.is_some()) {
                self.of(store, part);
            }
        });
    }

    pub fn of(&mut self, store: &Store, var: Type) -> &str {
        if !self.chosen.contains_key(&var) {
            let name = self.choose(store, var);
            self.taken.insert(name.clone());
            self.chosen.insert(var, name);
        }
        &self.chosen[&var]
    }

    fn choose(&mut self, store: &Store, var: Type) -> String {
        let mark = if self.style == Style::Solver { "?" } else { "" };
        let (mark, name, alphabet) = match store.view(var) {
            View::Flex(var) => match store.flex_role(var) {
                FlexRole::Unknown(name) => (mark, name, LATIN),
                FlexRole::Flatten => (mark, None, GREEK),
            },
            _ => match store.binder(var) {
                info if matches!(info.role, RigidRole::Flatten(_)) => ("", None, GREEK),
                info => ("", info.name, LATIN),
            },
        };
        match name.map(|name| store.names.text(name)) {
            Some(name) => {
                self.first_free(format!("{mark}{name}"), |n| format!("{mark}{name}{}", suffix(n)))
            }
            None => self.first_free(format!("{mark} {alphabet}"), |n| {
                let letters = alphabet.chars().count();
                let letter = alphabet.chars().nth(n % letters).unwrap_or('t');
                format!("{mark}{letter}{}", suffix(n / letters))
            }),
        }
    }

    fn first_free(&mut self, stem: String, candidate: impl Fn(usize) -> String) -> String {
        let tried = self.tried.entry(stem).or_default();
        loop {
            let name = candidate(*tried);
            *tried += 1;
            if !self.taken.contains(&name) {
                return name;
            }
        }
    }
}

fn suffix(number: usize) -> String {
    if number == 0 { String::new() } else { number.to_string() }
}
