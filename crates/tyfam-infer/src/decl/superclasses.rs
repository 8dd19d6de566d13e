//! What is above a class. The solver follows superclasses to the end, so there must be one, unless
//! `UndecidableSuperClasses` lets it stop short.

use rustc_hash::FxHashSet;
use tyfam_resolve::tree::Extension;
use tyfam_types::{Sort, TyCon, View};

use super::Declarer;
use super::header::Header;
use crate::result::DeclarationFault;

/// What has been found above a class.
#[derive(Default)]
struct Above {
    has_equality: bool,
    has_dependency: bool,
    is_itself: bool,
    /// A constraint that is headed by a variable or a family, and so could become any class.
    is_open: bool,
    /// Another class that is endless, or is below one.
    has_endless: bool,
}

impl Declarer<'_, '_> {
    pub(super) fn check_superclasses(&mut self, header: &Header<'_>) {
        let con = header.con;
        if self.store.tycons[con].sort != Sort::Class {
            return;
        }
        let above = self.explore_superclasses(con);
        let fault = match above {
            Above { is_itself: true, .. } => Some(DeclarationFault::OwnSuperclass(con)),
            Above { is_open: true, .. } => Some(DeclarationFault::OpenSuperclass(con)),
            Above { has_endless: true, .. } => Some(DeclarationFault::EndlessSuperclass(con)),
            _ => None,
        };
        let refused =
            fault.filter(|_| !self.globals.extensions.has(Extension::UndecidableSuperClasses));
        self.globals.classes.settled.insert(con, fault.is_none() || refused.is_some());
        let class = &mut self.store.define().axioms.classes[con];
        class.has_dependency = above.has_dependency || !class.dependencies.is_empty();
        let Some(fault) = refused else {
            class.is_endless = above.is_itself || above.is_open;
            class.implies_equality = above.has_equality || above.is_open;
            if above.is_open && self.must_terminate() && self.has_family_superclass(con) {
                self.report(header.decl.span, DeclarationFault::FamilySuperclass(con));
            }
            return;
        };
        class.superclasses.clear();
        self.report(header.decl.span, fault);
        self.globals.damage.tycons.insert(con);
    }

    /// Whether one of the superclasses that `class` itself names is a family.
    fn has_family_superclass(&mut self, class: TyCon) -> bool {
        let mut pending = self.store.axioms.classes[class].superclasses.clone();
        let mut seen = FxHashSet::default();
        while let Some(constraint) = pending.pop() {
            let constraint = self.store.shallow(constraint);
            match self.store.view(constraint) {
                View::Family(..) => return true,
                View::Con(con, parts)
                    if self.store.is_constraint_tuple(con) && seen.insert(constraint) =>
                {
                    pending.extend(&self.store[parts]);
                }
                _ => {}
            }
        }
        false
    }

    fn explore_superclasses(&mut self, class: TyCon) -> Above {
        let (mut above, mut seen, mut tuples) =
            (Above::default(), FxHashSet::default(), FxHashSet::default());
        let mut pending = self.store.define().axioms.classes.entry(class).superclasses.clone();
        while let Some(constraint) = pending.pop().filter(|_| !self.store.is_exhausted()) {
            self.store.spend(1);
            match self.store.head_of(constraint) {
                None => above.is_open = true,
                Some(con) if con == class => above.is_itself = true,
                Some(con) if self.store.is_constraint_tuple(con) => {
                    let tuple = self.store.shallow(constraint);
                    if tuples.insert(tuple) {
                        pending.extend(&self.store[self.store.children(tuple)]);
                    }
                }
                Some(con) if seen.insert(con) => {
                    let info = self.store.define().axioms.classes.entry(con);
                    above.has_equality |= info.implies_equality || con == TyCon::EQUALITY;
                    above.has_dependency |= info.has_dependency || !info.dependencies.is_empty();
                    match self.globals.classes.settled.get(&con) {
                        // It may be on a cycle that leads back here.
                        Some(false) => {
                            above.has_endless = true;
                            pending.extend(&info.superclasses);
                        }
                        Some(true) => {}
                        None => pending.extend(&info.superclasses),
                    }
                }
                Some(_) => {}
            }
        }
        above
    }
}
