//! The names of variables, axioms and instances. Those that the user wrote are kept, and those of our own start with `$`.

use rustc_hash::FxHashMap;
use tyfam_base::text::prefix_form;
use tyfam_base::{IdVec, Interner, Symbol};

use super::types::kind_arguments;
use crate::{AxiomId, Binder, Claim, Home, InstanceId, Name, Program, Shape, Type, Types, Var};

pub(super) struct Names<'p> {
    pub symbols: &'p Interner,
    chosen: FxHashMap<Binder, String>,
    /// For each name of a type variable, evidence or temporary, how many numbered forms were tried.
    taken: FxHashMap<String, usize>,
    /// The number of each temporary of the top level, which several items use.
    tops: FxHashMap<Var, usize>,
    /// These two are filled when one is first needed.
    axioms: IdVec<AxiomId, String>,
    instances: IdVec<InstanceId, String>,
}

impl<'p> Names<'p> {
    pub fn new(symbols: &'p Interner) -> Names<'p> {
        let (chosen, taken, tops, axioms, instances) = Default::default();
        Names { symbols, chosen, taken, tops, axioms, instances }
    }

    pub fn forget_variables(&mut self) {
        (self.chosen, self.taken) = Default::default();
    }

    /// `F[0]`, for the first equation of `F`.
    pub fn axiom(&mut self, program: &Program, id: AxiomId) -> String {
        if self.axioms.get(id).is_none() {
            let mut counts = FxHashMap::default();
            for (_, axiom) in program.axioms.iter() {
                let count = counts.entry(axiom.family).and_modify(|it| *it += 1).or_insert(0);
                let family = prefix_form(self.symbols.text(program.tycons[axiom.family].name));
                self.axioms.push(format!("{family}[{count}]"));
            }
        }
        self.axioms[id].clone()
    }

    /// `$fShowMaybe`. A second instance that would have the same name is `$fShowMaybe'2`.
    pub fn instance(&mut self, program: &Program, id: InstanceId) -> String {
        if self.instances.get(id).is_none() {
            let mut counts = FxHashMap::default();
            for (_, instance) in program.instances.iter() {
                let name = self.instance_stem(program, instance.ty);
                let count = *counts.entry(name.clone()).and_modify(|it| *it += 1).or_insert(1);
                self.instances.push(if count == 1 { name } else { format!("{name}'{count}") });
            }
        }
        self.instances[id].clone()
    }

    /// The class, and the outermost constructor of each visible argument.
    fn instance_stem(&self, program: &Program, mut head: Type) -> String {
        let types = &program.types;
        while let Shape::Forall(_, _, body) | Shape::Implies(_, body) = types.shape(head) {
            head = body;
        }
        let (class, arguments) = types.spine(head);
        let kinds =
            if let Shape::Con(con) = types.shape(class) { kind_arguments(program, con) } else { 0 };
        let arguments = arguments.into_iter().skip(kinds);
        let name = |ty| match types.shape(types.spine(ty).0) {
            Shape::Con(con) => match self.symbols.text(program.tycons[con].name) {
                "[]" => "List".to_owned(),
                "()" => "Unit".to_owned(),
                name => prefix_form(name),
            },
            _ => "_".to_owned(),
        };
        [class].into_iter().chain(arguments).fold("$f".to_owned(), |text, ty| text + &name(ty))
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
                Name::Forced => "!_".to_owned(),
                Name::Temporary if program.vars[var].home != Home::Local => {
                    let next = self.tops.len() + 1;
                    format!("$top{}", self.tops.entry(var).or_insert(next))
                }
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

    pub fn numbered(&mut self, stem: &str) -> String {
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
