//! Families with their equations, and the checks that make them safe to solve under.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_solver::declared::conflicts;
use tyfam_types::{EquationId, Flags, Id, Openness, Printer, Style, TyCon};

use super::translate::Translator;
use super::{Error, Type};
use crate::guard::guarded;

/// The declaration of a type family.
#[derive(Clone, Debug)]
#[must_use]
pub struct Family {
    name: String,
    arity: usize,
    openness: Openness,
    equations: Vec<(Vec<Type>, Type)>,
}

impl Family {
    /// A family whose equations have no order, and so must agree wherever they overlap.
    pub fn open(name: impl Into<String>, arity: usize) -> Family {
        Family { name: name.into(), arity, openness: Openness::Open, equations: Vec::new() }
    }

    /// A family in which an equation applies only if each earlier one is compatible with it, or
    /// apart from the arguments.
    pub fn closed(name: impl Into<String>, arity: usize) -> Family {
        Family { openness: Openness::Closed, ..Family::open(name, arity) }
    }

    /// Adds `F args = result`, which binds the rigid variables of `args`.
    pub fn equation(mut self, args: impl IntoIterator<Item = Type>, result: Type) -> Family {
        self.equations.push((args.into_iter().collect(), result));
        self
    }
}

/// The families that queries are asked under. The default has none.
///
/// Equations need not terminate: an endless reduction runs out of [fuel](super::Query::fuel).
#[derive(Clone, Debug, Default)]
pub struct Theory {
    families: Vec<Family>,
    arities: FxHashMap<String, usize>,
}

impl Theory {
    /// Checks `families`, which may mention one another in any order.
    pub fn new(families: impl IntoIterator<Item = Family>) -> Result<Theory, Error> {
        let mut theory = Theory { families: families.into_iter().collect(), ..Theory::default() };
        for family in &theory.families {
            if theory.arities.insert(family.name.clone(), family.arity).is_some() {
                return Err(Error::DuplicateFamily(family.name.clone()));
            }
        }
        guarded(|| theory.check_overlap(theory.load()?)).map_err(Error::Internal)??;
        Ok(theory)
    }

    /// A new store that holds the equations. Each query gets its own, and so leaves nothing behind.
    pub(super) fn load(&self) -> Result<Translator<'_>, Error> {
        let mut translator = Translator::new();
        for family in &self.families {
            let con = translator.family(&family.name, family.arity);
            translator.store.define().axioms.families.entry(con).openness = family.openness;
            for equation in 0..family.equations.len() {
                load_equation(&mut translator, family, con, equation)?;
            }
        }
        self.check_applications(&translator)?;
        Ok(translator)
    }

    /// Whether each family that `translator` has met is declared, and with that arity.
    pub(super) fn check_applications(&self, translator: &Translator<'_>) -> Result<(), Error> {
        translator.families.iter().try_for_each(|&(name, found)| match self.arities.get(name) {
            Some(&expected) if expected == found => Ok(()),
            Some(&expected) => Err(Error::Arity { family: name.to_owned(), expected, found }),
            None => Err(Error::UnknownFamily(name.to_owned())),
        })
    }

    fn check_overlap<'t>(&'t self, mut translator: Translator<'t>) -> Result<(), Error> {
        for family in self.families.iter().filter(|family| family.openness == Openness::Open) {
            let con = translator.family(&family.name, family.arity);
            let ids = translator.store.axioms.families[con].equations.clone();
            let position = |id: EquationId| id.index() - ids[0].index();
            if let Some((first, second)) =
                ids.iter().find_map(|&id| Some((conflicts(&mut translator.store, id).pop()?, id)))
            {
                let (family, first, second) =
                    (family.name.clone(), position(first), position(second));
                return Err(Error::Conflict { family, first, second });
            }
        }
        Ok(())
    }
}

fn load_equation<'t>(
    translator: &mut Translator<'t>,
    family: &'t Family,
    con: TyCon,
    equation: usize,
) -> Result<(), Error> {
    let ((args, result), name) = (&family.equations[equation], || family.name.clone());
    if args.len() != family.arity {
        return Err(Error::Arity { family: name(), expected: family.arity, found: args.len() });
    }
    let (args, result) = (translator.lower_all(args), translator.lower(result));
    let store = &mut translator.store;
    if args.iter().any(|&arg| store.has(arg, Flags::FAMILY)) {
        return Err(Error::FamilyInPattern { family: name(), equation });
    }
    let (vars, used) = (store.free_variables(&args), store.free_variables(&[result]));
    let bound: FxHashSet<_> = vars.iter().filter(|&&var| store.as_rigid(var).is_some()).collect();
    if let Some(&var) = vars.iter().chain(&used).find(|var| !bound.contains(var)) {
        let variable = Printer::new(Style::Solver).ty(store, var);
        return Err(Error::UnboundVariable { family: name(), equation, variable });
    }
    store.add_equation(con, &vars, &args, result);
    Ok(())
}
