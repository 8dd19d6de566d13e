//! The equations of type families, and the left sides that they share with data instances.

use rustc_hash::FxHashSet;
use tyfam_base::Span;
use tyfam_resolve::tree::{self, FamilyHead, TypeArg};
use tyfam_solver::declared::conflicts;
use tyfam_types::{Flags, Openness, Sort, TyCon, Type, Types};

use super::Declarer;
use super::instance::InstanceType;
use crate::kinds::Binders;
use crate::result::{Checks, DeclarationFault};
use crate::validity::{find_any, termination};

/// `forall written. family args :: kind`
pub(super) struct LeftSide {
    pub family: TyCon,
    /// The variables of an explicit `forall`.
    pub explicit: Types,
    pub args: Types,
    pub kind: Type,
}

/// `forall vars. family args = rhs`
pub(super) struct Equation {
    pub family: TyCon,
    pub vars: Types,
    pub args: Types,
    pub rhs: Type,
}

impl<'a> Declarer<'_, 'a> {
    pub(super) fn left_side(
        &mut self,
        head: &FamilyHead<'a>,
        sort: Sort,
        how: Binders,
    ) -> Checks<LeftSide> {
        let family = self.kinds().lookup_type(head.family, head.span)?;
        self.check_family(family, sort, head)?;
        let mut explicit = self.kinds().bind_quantifier(head.quantifier, how)?;
        explicit.drain(..head.quantifier.implicit.len());
        let (args, kind) = self.kinds().tycon_arguments(family, head.args, head.span)?;
        Ok(LeftSide { family, explicit, args, kind })
    }

    fn check_family(&mut self, family: TyCon, sort: Sort, head: &FamilyHead<'a>) -> Checks {
        let info = &self.store.tycons[family];
        let given = head.args.iter().filter(|arg| matches!(arg, TypeArg::Type(_))).count();
        if info.sort != sort {
            self.reject(head.span, DeclarationFault::NotAFamily { con: family, expected: sort })
        } else if sort == Sort::Family && given != info.arity - info.invisible {
            self.reject(head.span, DeclarationFault::EquationArity { family, given })
        } else {
            Ok(())
        }
    }

    pub(super) fn equation_sides(
        &mut self,
        written: &'a tree::Equation<'a>,
        how: Binders,
    ) -> Checks<(LeftSide, Type)> {
        let left = self.left_side(&written.head, Sort::Family, how)?;
        let rhs = self.kinds().monotype(&written.rhs, left.kind)?;
        Ok((left, rhs))
    }

    /// Generalises a left side, and returns the variables that matching it binds.
    pub(super) fn close_left_side(&mut self, left: &mut LeftSide, span: Span) -> Checks<Types> {
        self.kinds().default_kinds_of_variables(&left.args);
        self.kinds().generalise_kinds(&left.args);
        left.args.iter_mut().for_each(|arg| *arg = self.store.resolve(*arg));
        let vars = self.store.free_variables(&left.args);
        vars.iter().for_each(|&var| self.store.zonk_binder(var));
        self.check_patterns(&left.args, span)?;
        Ok(vars.into())
    }

    /// Matching cannot see through a family, since many arguments may give one result.
    pub(super) fn check_patterns(&mut self, patterns: &[Type], span: Span) -> Checks {
        let find = |&ty: &Type| {
            let family = self.store.find(ty, Flags::FAMILY, |part| self.store.is_family(part));
            family.or_else(|| find_any(self.store, ty))
        };
        let Some(application) = patterns.iter().find_map(find) else { return Ok(()) };
        self.reject(span, DeclarationFault::FamilyInPattern(application))
    }

    /// Elaborates an equation. `check` sees its left side before that is generalised.
    pub(super) fn equation(
        &mut self,
        written: &'a tree::Equation<'a>,
        check: impl FnOnce(&mut Self, &LeftSide) -> Checks,
    ) -> Checks<Equation> {
        self.deeper(|this| {
            let (mut left, rhs) = this.equation_sides(written, Binders::Rigid)?;
            this.kinds().check_telescope(written.head.quantifier.explicit)?;
            check(this, &left)?;
            let vars = this.close_left_side(&mut left, written.head.span)?;
            let rhs = this.kinds().settle_right_side(rhs);
            let rhs = this.store.resolve(rhs);
            this.check_bound(&vars, &[rhs], written.span)?;
            let equation = Equation { family: left.family, vars, args: left.args, rhs };
            if this.must_terminate() {
                termination::check_equation(this.store, equation.family, &equation.args, rhs)
                    .or_else(|fault| this.reject(written.rhs.span, fault))?;
            }
            this.expect_budget()?;
            Ok(equation)
        })
    }

    pub(super) fn check_bound(&mut self, vars: &[Type], used: &[Type], span: Span) -> Checks {
        let vars: FxHashSet<Type> = vars.iter().copied().collect();
        let Some(unbound) =
            self.store.free_variables(used).into_iter().find(|it| !vars.contains(it))
        else {
            return Ok(());
        };
        self.reject(span, DeclarationFault::Undetermined(unbound))
    }

    /// Once an equation is lost, none after it is filed: it might apply where that one should have.
    pub(super) fn closed_equation(&mut self, family: TyCon, written: &'a tree::Equation<'a>) {
        match self.equation(written, |_, _| Ok(())) {
            Ok(_) if self.globals.damage.tycons.contains(&family) => {}
            Ok(it) => _ = self.file_equation(family, &it.vars, &it.args, it.rhs, written.head.span),
            Err(_) => _ = self.globals.damage.tycons.insert(family),
        }
    }

    pub(super) fn open_equation(
        &mut self,
        written: &'a tree::Equation<'a>,
        instance: Option<&InstanceType>,
    ) -> Checks {
        let span = written.head.span;
        let place = |this: &mut Self, left: &LeftSide| this.check_placement(left, instance, span);
        let equation = self.deeper(|this| this.equation(written, place));
        let it = equation.inspect_err(|_| self.note_damage(written.head.family))?;
        self.add_equation(it.family, &it.vars, &it.args, it.rhs, span)
    }

    pub(super) fn note_damage(&mut self, id: tree::TyConId) {
        self.globals.damage.tycons.extend(self.globals.tycon(id));
    }

    /// An instance of a family stands inside a class instance exactly if the family is associated.
    pub(super) fn check_placement(
        &mut self,
        left: &LeftSide,
        instance: Option<&InstanceType>,
        span: Span,
    ) -> Checks {
        let family = self.store.axioms.families.get(left.family);
        let fault = match (self.globals.classes.associated.get(&left.family).cloned(), instance) {
            (Some(associated), Some(instance)) => {
                return self.check_associated_arguments(left, &associated, instance, span);
            }
            (Some(_), None) => DeclarationFault::OutsideInstance(left.family),
            _ if family.is_some_and(|it| it.openness == Openness::Closed) => {
                DeclarationFault::ClosedFamily(left.family)
            }
            _ => return Ok(()),
        };
        self.reject(span, fault)
    }

    fn file_equation(
        &mut self,
        family: TyCon,
        vars: &[Type],
        args: &[Type],
        rhs: Type,
        span: Span,
    ) -> tyfam_types::EquationId {
        let id = self.store.add_equation(family, vars, args, rhs);
        *self.globals.places.equations.entry(id) = span;
        self.check_injectivity(family, id);
        id
    }

    /// Adds an equation of an open family, which must agree with the others wherever both apply.
    pub(super) fn add_equation(
        &mut self,
        family: TyCon,
        vars: &[Type],
        args: &[Type],
        rhs: Type,
        span: Span,
    ) -> Checks {
        self.expect_budget()?;
        let later = self.file_equation(family, vars, args, rhs, span);
        let module = self.store.axioms.visibility.current();
        for earlier in conflicts(self.store, later) {
            if !self.store.axioms.sees_equation(earlier) {
                self.globals.rivals.entry(module).or_default().push([earlier, later]);
                continue;
            }
            self.globals.damage.tycons.insert(family);
            let is_own = self.store.axioms.equations[earlier].module == module;
            let place = if is_own { self.globals.places.equations[earlier] } else { span };
            self.report(place, DeclarationFault::FamilyOverlap { family, earlier, later });
        }
        Ok(())
    }
}
