//! Short, distinct and stable names for variables.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Flags, FlexRole, GivenId, RigidRole, Store, Type, View};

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
    /// Names that are left to variables that the program has named so.
    lookalikes: FxHashSet<String>,
    /// For each stem, how many candidates have been tried.
    tried: FxHashMap<String, usize>,
    pub givens: FxHashMap<GivenId, usize>,
}

impl Names {
    pub fn new(style: Style) -> Names {
        let (chosen, taken, lookalikes, tried, givens) = Default::default();
        Names { style, chosen, taken, lookalikes, tried, givens }
    }

    pub fn reserve(&mut self, store: &Store, ty: Type) {
        store.for_each(ty, Flags::RIGID, |part| {
            if store.as_rigid(part).is_some_and(|var| store.rigids[var].name.is_some()) {
                self.of(store, part);
            }
        });
    }

    pub fn give(&mut self, var: Type, stem: &str) {
        if let Entry::Vacant(entry) = self.chosen.entry(var) {
            let tried = self.tried.entry(stem.to_owned()).or_default();
            let name = first_free(tried, &self.taken, |n| format!("{stem}{}", suffix(n)));
            self.taken.insert(entry.insert(name).clone());
        }
    }

    pub fn of(&mut self, store: &Store, var: Type) -> &str {
        if !self.chosen.contains_key(&var) {
            let name = self.choose(store, var);
            // `?a ~ a` is hard to read, so later variables avoid both spellings.
            if self.style == Style::Solver {
                let bare = name.trim_start_matches('?');
                self.lookalikes.extend([bare.to_owned(), format!("?{bare}")]);
            }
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
        // In source, `a1` would pass for a relative of the user's `a`.
        let must_yield = self.style == Style::Source && store.as_flex(var).is_some();
        let name = name.map(|name| store.names.text(name));
        match name.filter(|&name| !(must_yield && self.taken.contains(name))) {
            Some(name) => {
                let candidate = |n| format!("{mark}{name}{}", suffix(n));
                first_free(self.tried.entry(candidate(0)).or_default(), &self.taken, candidate)
            }
            None => {
                let tried = self.tried.entry(format!("{mark} {alphabet}")).or_default();
                let taken =
                    if self.style == Style::Solver { &self.lookalikes } else { &self.taken };
                first_free(tried, taken, |n| {
                    let letters = alphabet.chars().count();
                    let letter = alphabet.chars().nth(n % letters).unwrap_or('t');
                    format!("{mark}{letter}{}", suffix(n / letters))
                })
            }
        }
    }
}

fn first_free(
    tried: &mut usize,
    taken: &FxHashSet<String>,
    candidate: impl Fn(usize) -> String,
) -> String {
    loop {
        let name = candidate(*tried);
        *tried += 1;
        if !taken.contains(&name) {
            return name;
        }
    }
}

fn suffix(number: usize) -> String {
    if number == 0 { String::new() } else { number.to_string() }
}
