//! Which variable keeps its name, when several in one message have the same.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Symbol;
use tyfam_types::{ScopeId, Type};

use crate::Describer;
use crate::elide::Elider;
use tyfam_infer::result::ScopeKind;

const MOST_SKOLEMS: usize = 256;

/// How good a variable's claim to its name is, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// The user has written it here, and the message is about it.
    Subject,
    Written,
    /// Its name comes from the declaration of a constructor, method or function that is used here.
    Borrowed,
    Inferred,
}

impl Describer<'_, '_> {
    /// A printer for a message about `types`, inside `scopes`, which are innermost first.
    /// No unknown takes a name that is in scope.
    pub(crate) fn printer_for(&mut self, scopes: &[ScopeId], types: &[Type]) -> Elider {
        let nicknames = self.nicknames(scopes);
        let mut variables = self.store.free_variables(types);
        variables.retain(|&var| self.store.as_rigid(var).is_some());
        let subjects: FxHashSet<Type> = variables.iter().copied().collect();
        let mut borrowed = FxHashSet::default();
        let skolems = scopes.iter().flat_map(|&scope| {
            self.store.scopes[scope].skolems.iter().map(move |&var| (scope, var))
        });
        for (scope, var) in skolems.take(MOST_SKOLEMS) {
            variables.push(var);
            if let Some(ScopeKind::Pattern(_) | ScopeKind::Polytype | ScopeKind::Method(..)) =
                self.inferred.scopes.get(scope).map(|it| it.kind)
            {
                borrowed.insert(var);
            }
        }
        let named = |var: Type| {
            let written = if subjects.contains(&var) { Claim::Subject } else { Claim::Written };
            let own = self.store.binder(var).name;
            let (claim, name) = match (borrowed.contains(&var), nicknames.get(&var)) {
                _ if self.is_unknown(var) => (Claim::Inferred, own?),
                (true, Some(&nickname)) => (written, nickname),
                (true, None) => (Claim::Borrowed, own?),
                (false, _) => (written, own?),
            };
            Some((claim, var, name))
        };
        let mut named: Vec<_> = variables.into_iter().filter_map(named).collect();
        named.sort_by_key(|&(claim, var, _)| (claim, self.store.rigid_level(var), var));
        // Numbers are given out last, or `a1` might be taken from a variable that is written so.
        let mut taken = FxHashSet::default();
        let (first, numbered): (Vec<_>, Vec<_>) =
            named.into_iter().partition(|it| taken.insert(it.2));
        let mut printer = Elider::new();
        for (_, var, name) in first.into_iter().chain(numbered) {
            printer.name(var, self.text(name));
        }
        printer
    }

    /// The types to which pattern signatures have given names, each with its outermost.
    pub(crate) fn nicknames(&mut self, scopes: &[ScopeId]) -> FxHashMap<Type, Symbol> {
        let all =
            scopes.iter().filter_map(|scope| self.inferred.notes.nicknames.get(scope)).flatten();
        all.take(MOST_SKOLEMS).map(|it| (self.store.shallow(it.ty), it.name)).collect()
    }
}
