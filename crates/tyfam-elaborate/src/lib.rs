//! Elaboration: from a typing derivation to Core, with one function for each typing rule.
//!
//! It decides nothing. Inference has recorded every choice, and the solver has filled every hole.
//! Nor is it trusted, since the kernel checks what it writes.
//!
//! | file | the rules of | what they become |
//! |---|---|---|
//! | `items` | Top-level declarations, instances and selectors | Items |
//! | `constructors` | Data constructors | Their types with equalities, and wrappers for those as written |
//! | `bindings`, `pattern_bindings` | Groups of bindings | Definitions, with a lambda for each variable and constraint |
//! | `terms`, `matches`, `patterns` | Expressions, clauses and patterns | The same, with explicit types |
//! | `statements`, `records` | `do`, comprehensions and records | Calls and matches |
//! | `coercions` | Instantiation, subsumption and equalities | Applications and casts |
//! | `steps`, `build` | | Reading a derivation; writing Core |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod bindings;
mod build;
mod coercions;
mod constructors;
mod items;
mod matches;
mod pattern_bindings;
mod patterns;
mod records;
mod statements;
mod steps;
mod terms;

use rustc_hash::FxHashMap;
use tyfam_base::{ModuleId, Span};
use tyfam_core::{ConstructorId, Item, Program, Term, Var};
use tyfam_infer::Findings;
use tyfam_infer::globals::DataId;
use tyfam_infer::result::{DeclarationId, FaultKind, Rule, Title};
use tyfam_resolve::tree::{Con, ValueId};
use tyfam_solver::Outcome;
use tyfam_types::Store;
use tyfam_types::freeze::{Freezer, Unproved};

use self::steps::Steps;

/// The Core of one declaration that has no error.
pub struct Declaration {
    pub span: Span,
    pub subject: Subject,
    /// Absent if it would take more work than a declaration may.
    pub items: Option<Vec<Item>>,
}

#[derive(Clone, Copy)]
pub enum Subject {
    Inferred(DeclarationId),
    Selector(ValueId),
    Wrapper(Con),
    Query,
}

/// Writes one program, from the results of its modules in turn.
#[derive(Default)]
pub struct Elaborator {
    freezer: Freezer,
    names: Names,
}

/// What the names of the source stand for in Core.
#[derive(Default)]
struct Names {
    variables: FxHashMap<ValueId, Var>,
    /// Where a name is not simply its variable: in a pattern, or inside its own group.
    uses: FxHashMap<ValueId, Term>,
    defaults: FxHashMap<ValueId, Var>,
    constructors: FxHashMap<Con, ConstructorId>,
    wrappers: FxHashMap<Con, Var>,
    /// The last data type whose constructors are among those.
    last_data: Option<DataId>,
}

/// The elaboration of one result.
struct Elaboration<'e, 'a> {
    found: Findings<'e, 'a>,
    store: &'e mut Store,
    freezer: &'e mut Freezer,
    names: &'e mut Names,
}

impl Elaborator {
    pub fn add_module(&mut self, module: ModuleId, imports: impl Iterator<Item = ModuleId>) {
        *self.freezer.program.imports.entry(module) = imports.collect();
    }

    /// The store must keep the types of every result that this has seen.
    pub fn elaborate(&mut self, found: Findings<'_, '_>, store: &mut Store) -> Vec<Declaration> {
        self.freezer.definitions(store);
        let mut this =
            Elaboration { found, store, freezer: &mut self.freezer, names: &mut self.names };
        let (mut declarations, inferred) = (this.new_constructors(), found.inferred);
        // The wanteds of all that share a variable are solved last, so if that stops, none has its proofs.
        let is_end = |id| matches!(inferred.declarations[id].title, Title::End);
        if inferred
            .faults
            .iter()
            .any(|it| matches!(it.kind, FaultKind::Exhausted) && is_end(it.declaration))
        {
            return declarations;
        }
        for (rule, steps) in Steps::new(&inferred.derivation.steps).premises() {
            if let Rule::Declaration(id) = rule
                && inferred.declarations[id].is_sound()
            {
                declarations.extend(this.declaration(id, steps));
                declarations.extend(this.derived_methods(id, steps));
            }
        }
        for query in &inferred.queries {
            let unproved = match query.answer.outcome {
                Outcome::Proved => Unproved::Keep,
                Outcome::Inaccessible => Unproved::Skip,
                // What is left may be an equality of kinds, as in `n ?x ~ ?x ?y`. The wanteds
                // that were solved are then ill kinded.
                Outcome::Refuted | Outcome::Stuck | Outcome::Limit => continue,
            };
            let obligations = store.proofs.obligations[query.obligations.clone()].to_vec();
            let items = Some(vec![self.freezer.lemmas(store, &obligations, unproved)]);
            declarations.push(Declaration { span: query.span, subject: Subject::Query, items });
        }
        declarations
    }

    pub fn constructors(&self) -> impl Iterator<Item = (Con, ConstructorId)> {
        self.names.constructors.iter().map(|(&con, &id)| (con, id))
    }

    pub fn finish(self) -> Program {
        self.freezer.program
    }
}
