//! The names of variables. Those that the user wrote are kept, and those of our own start with `$`.

use rustc_hash::FxHashMap;
use tyfam_base::text::prefix_form;
use tyfam_base::{Interner, Symbol};

use crate::{Binder, Claim, Name, Program, Types};

pub(super) struct Names<'p> {
    pub symbols: &'p Interner,
    chosen: FxHashMap<Binder, String>,
    /// For each name of a type variable, evidence or temporary, how many numbered forms were tried.
    taken: FxHashMap<String, usize>,
}

impl<'p> Names<'p> {
    pub fn new(symbols: &'p Interner) -> Names<'p> {
        Names { symbols, chosen: FxHashMap::default(), taken: FxHashMap::default() }
    }

    pub fn of(&mut self, program: &Program, types: &Types, binder: Binder) -> String {
        if let Some(known) = self.chosen.get(&binder) {
            return known.clone();
        }
        let symbols = self.symbols;
        let name = match binder {
            Binder::Type(var) => self.type_variable(types.vars[var].name),
            Binder::Evidence(given)
                if let Claim::Equal(..) = types.claim(program.givens[given]) =>
            {
                self.numbered("$co")
            }
            Binder::Evidence(_) => self.numbered("$d"),
            Binder::Value(var) => match program.vars[var].name {
                Name::User(name) => prefix_form(symbols.text(name)),
                Name::Worker(name) => format!("$w{}", prefix_form(symbols.text(name))),
                Name::Wrapper(name) => format!("$W{}", prefix_form(symbols.text(name))),
                Name::Default(name) => format!("$dm{}", prefix_form(symbols.text(name))),
                Name::Temporary => self.numbered("$x"),
            },
        };
        self.chosen.insert(binder, name.clone());
        name
    }

    /// A name that no other type variable has, until it is released.
    pub fn type_variable(&mut self, hint: Option<Symbol>) -> String {
        let mut letters = ('a'..='z').map(String::from);
        let name = match hint {
            Some(name) => self.symbols.text(name).to_owned(),
            None => {
                letters.find(|it| !self.taken.contains_key(it)).unwrap_or_else(|| "t".to_owned())
            }
        };
        if self.taken.contains_key(&name) {
            return self.numbered(&name);
        }
        self.taken.insert(name.clone(), 0);
        name
    }

    pub fn release(&mut self, name: &str) {
        self.taken.remove(name);
    }

    fn numbered(&mut self, stem: &str) -> String {
        loop {
            let count = self.taken.entry(stem.to_owned()).or_default();
            *count += 1;
            let name = format!("{stem}{count}");
            if !self.taken.contains_key(&name) {
                self.taken.insert(name.clone(), 0);
                return name;
            }
        }
    }
}
