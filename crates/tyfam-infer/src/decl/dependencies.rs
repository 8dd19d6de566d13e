//! Declaring what determines what, and holding instances and equations to it.

use tyfam_base::Span;
use tyfam_resolve::tree::{self, Extension, TyVarId};
use tyfam_solver::inconsistent_instance;
use tyfam_types::{Dependency, EquationId, Openness, TyCon, Type};

use super::header::Header;
use super::{Author, Declarer, InstanceType};
use crate::result::{Checks, Collision, TheoryFault};
use crate::validity::{dependencies, injectivity};

impl Declarer<'_, '_> {
    fn written_variables(&mut self, ids: &[TyVarId]) -> Vec<Type> {
        let written = ids.iter().filter_map(|id| self.written.variables.get(id));
        written.map(|&var| self.store.shallow(var)).collect()
    }

    pub(super) fn dependencies(
        &mut self,
        params: &[Type],
        written: &[tree::Dependency<'_>],
    ) -> Vec<Dependency> {
        let mut side = |ids| positions(params, &self.written_variables(ids));
        written.iter().map(|it| Dependency { from: side(it.from), to: side(it.to) }).collect()
    }

    /// To determine an argument is to determine its kind.
    pub(super) fn declare_injectivity(&mut self, header: &Header<'_>) {
        if let Some(annotation) = header.decl.injectivity {
            let named = self.written_variables(annotation.to);
            let injective = positions(&header.all_params(), &self.store.free_variables(&named));
            self.store.define().axioms.families.entry(header.con).injective = injective;
        }
    }

    /// The coverage condition, for a written head. That of a `deriving` clause is exempt.
    pub(super) fn check_coverage(&mut self, ty: &InstanceType, head: Type, span: Span) -> Checks {
        if self.author == Author::Library {
            return Ok(());
        }
        let is_liberal = self.globals.extensions.has(Extension::UndecidableInstances);
        dependencies::check_coverage(self.store, &ty.context, head, is_liberal)
            .or_else(|fault| self.reject(span, fault))
    }

    /// The consistency condition, for an instance that is about to be added.
    pub(super) fn check_consistency(&mut self, head: Type, span: Span) -> Checks {
        if self.author == Author::Library {
            return Ok(());
        }
        let Some((earlier, dependency)) = inconsistent_instance(self.store, head) else {
            return Ok(());
        };
        let is_own =
            self.store.axioms.instances[earlier].module == self.store.axioms.visibility.current();
        let place = if is_own { self.globals.places.instances[earlier] } else { span };
        self.reject(place, TheoryFault::Inconsistent { head, earlier, later: span, dependency })
    }

    pub(super) fn check_injectivity(&mut self, family: TyCon, equation: EquationId) {
        let info = &self.store.axioms.families[family];
        let is_closed = info.openness == Openness::Closed;
        if info.injective.is_empty()
            || self.author == Author::Library
            || injectivity::is_shadowed(self.store, family, equation)
        {
            return;
        }
        let is_liberal = self.globals.extensions.has(Extension::UndecidableInstances);
        let module = self.store.axioms.visibility.current();
        let mut collision =
            injectivity::check_alone(self.store, family, equation, is_liberal).err();
        for earlier in injectivity::rivals(self.store, family, equation) {
            match self.store.axioms.sees_equation(earlier) {
                true => collision = collision.or(Some(Collision::With(earlier))),
                false => self.globals.rivals.entry(module).or_default().push([earlier, equation]),
            }
        }
        let Some(collision) = collision else { return };
        let blamed = match collision {
            Collision::With(earlier) if is_closed => earlier,
            _ => equation,
        };
        self.globals.damage.tycons.insert(family);
        self.report(
            self.globals.places.equations[blamed],
            TheoryFault::NotInjective(equation, collision),
        );
    }
}

fn positions(params: &[Type], vars: &[Type]) -> Vec<usize> {
    (0..params.len()).filter(|&at| vars.contains(&params[at])).collect()
}
