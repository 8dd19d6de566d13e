//! The equations of type families, and the left sides that they share with data instances.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::{self, FamilyHead, TypeArg};
use tyfam_types::{Flags, Openness, Sort, TyCon, Type, Types};

use super::instance::InstanceType;
use crate::checker::{Checker, Checks};
use crate::environment::Entry;
use crate::explain::count;
use crate::kinds::Binders;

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

impl<'a> Checker<'a> {
    pub(super) fn left_side(
        &mut self,
        head: &FamilyHead<'a>,
        sort: Sort,
        how: Binders,
    ) -> Checks<LeftSide> {
        let family = self.lookup_type(head.family, head.span)?;
        self.check_family(family, sort, head)?;
        let mut explicit = self.bind_quantifier(head.quantifier, how)?;
        explicit.drain(..head.quantifier.implicit.len());
        let (args, kind) = self.tycon_arguments(family, head.args, head.span)?;
        Ok(LeftSide { family, explicit, args, kind })
    }

    fn check_family(&mut self, family: TyCon, sort: Sort, head: &FamilyHead<'a>) -> Checks {
        let info = &self.store.tycons[family];
        let (name, arity) = (self.text(info.name), info.arity - info.invisible);
        let given = head.args.iter().filter(|arg| matches!(arg, TypeArg::Type(_))).count();
        let (code, message) = if info.sort != sort {
            let what = if sort == Sort::Family { "type" } else { "data" };
            (Code::InvalidDeclaration, format!("`{name}` is not a {what} family"))
        } else if sort == Sort::Family && given != arity {
            let arity = count(arity, "parameter");
            (
                Code::Arity,
                format!("the family `{name}` has {arity}, but this equation gives it {given}"),
            )
        } else {
            return Ok(());
        };
        let error = Diagnostic::new(code, head.span, message);
        Err(self.report(error.related(self.env.places[family], "it is declared here")))
    }

    pub(super) fn equation_sides(
        &mut self,
        written: &'a tree::Equation<'a>,
        how: Binders,
    ) -> Checks<(LeftSide, Type)> {
        let left = self.left_side(&written.head, Sort::Family, how)?;
        let rhs = self.monotype(&written.rhs, left.kind)?;
        Ok((left, rhs))
    }

    /// Generalises a left side, and returns the variables that matching it binds.
    pub(super) fn close_left_side(&mut self, left: &mut LeftSide, span: Span) -> Checks<Types> {
        self.generalise_kinds(&left.args);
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
            family.or_else(|| self.find_any(ty))
        };
        let Some(application) = patterns.iter().find_map(find) else { return Ok(()) };
        let message =
            format!("the family application `{}` cannot be matched on", self.show(application));
        let note = "A pattern is made of constructors and variables, as it is for values.";
        Err(self.report(Diagnostic::new(Code::InvalidType, span, message).note(note)))
    }

    /// Elaborates an equation. `adjust` sees its left side before that is generalised.
    pub(super) fn equation(
        &mut self,
        written: &'a tree::Equation<'a>,
        adjust: impl FnOnce(&mut Self, &mut LeftSide) -> Checks,
    ) -> Checks<Equation> {
        self.deeper(|this| {
            let (mut left, rhs) = this.equation_sides(written, Binders::Rigid)?;
            this.check_telescope(written.head.quantifier.explicit)?;
            adjust(this, &mut left)?;
            let vars = this.close_left_side(&mut left, written.head.span)?;
            let rhs = this.settle_right_side(rhs);
            let rhs = this.store.resolve(rhs);
            left.explicit.push(rhs);
            this.check_bound(&vars, &left.explicit, written.span)?;
            let equation = Equation { family: left.family, vars, args: left.args, rhs };
            this.check_equation_terminates(equation.family, &equation.args, rhs, written.rhs.span)?;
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
        let message = format!("matching the left side does not determine `{}`", self.show(unbound));
        self.error(Code::InvalidDeclaration, span, message)
    }

    /// Once an equation is lost, none after it is filed: it might apply where that one should have.
    pub(super) fn closed_equation(&mut self, family: TyCon, written: &'a tree::Equation<'a>) {
        match self.equation(written, |_, _| Ok(())) {
            Ok(_) if self.env.damaged.contains(&family) => {}
            Ok(it) => _ = self.file_equation(family, &it.vars, &it.args, it.rhs, written.head.span),
            Err(_) => _ = self.env.damaged.insert(family),
        }
    }

    pub(super) fn open_equation(
        &mut self,
        written: &'a tree::Equation<'a>,
        instance: Option<&InstanceType>,
    ) {
        let span = written.head.span;
        let place =
            |this: &mut Self, left: &mut LeftSide| this.check_placement(left, instance, span);
        match self.deeper(|this| this.equation(written, place)) {
            Ok(it) => self.add_equation(it.family, &it.vars, &it.args, it.rhs, span),
            Err(_) => self.note_damage(written.head.family),
        }
    }

    pub(super) fn note_damage(&mut self, id: tree::TyConId) {
        if let Entry::Builtin(group) = self.env.types[id] {
            self.load_builtin_group(group);
        }
        if let Entry::Ready(con) = self.env.types[id] {
            self.env.damaged.insert(con);
        }
    }

    /// An instance of a family stands inside a class instance exactly if the family is associated.
    pub(super) fn check_placement(
        &mut self,
        left: &LeftSide,
        instance: Option<&InstanceType>,
        span: Span,
    ) -> Checks {
        let family = self.store.theory.families.get(left.family);
        let fault = match (self.env.associated.get(&left.family).cloned(), instance) {
            (Some(associated), Some(instance)) => {
                return self.check_associated_arguments(left, &associated, instance, span);
            }
            (Some(_), None) => "belongs to a class, so its instances go inside those of the class",
            _ if family.is_some_and(|it| it.openness == Openness::Closed) => {
                "is a closed family, so it cannot be given more equations"
            }
            _ => return Ok(()),
        };
        let message = format!("`{}` {fault}", self.store.tycon_name(left.family));
        let error = Diagnostic::new(Code::InvalidDeclaration, span, message);
        Err(self.report(error.related(self.env.places[left.family], "it is declared here")))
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
        *self.env.equation_places.entry(id) = span;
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
    ) {
        let id = self.file_equation(family, vars, args, rhs, span);
        if let Some(earlier) = tyfam_solver::theory::conflict(self.solver().store, id) {
            self.env.damaged.insert(family);
            self.explain_family_overlap(family, earlier, id);
        }
    }
}
