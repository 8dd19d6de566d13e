//! Class declarations: superclasses, the types of methods, and associated families.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Span};
use tyfam_resolve::tree::{self, ClassDef};
use tyfam_types::{Class, Sort, TyCon, Type};

use crate::checker::{Checker, Checks};
use crate::environment::Associated;
use crate::kinds::Header;

/// The associated families of a group of declarations.
pub(super) type Families<'h, 'a> = FxHashMap<tree::TyConId, &'h Header<'a>>;

impl<'a> Checker<'a> {
    pub(super) fn class(
        &mut self,
        header: &Header<'a>,
        def: &'a ClassDef<'a>,
        families: &Families<'_, 'a>,
    ) -> Checks {
        let params = header.all_params();
        let context = self.deeper(|this| this.context(def.superclasses));
        // A signature that names this class would lack the givens of a lost superclass.
        let outcome = context.as_ref().map(drop).map_err(|&reported| reported);
        let superclasses = context.unwrap_or_else(|_| {
            self.env.damaged.insert(header.con);
            Default::default()
        });
        let settle = |ty| {
            let ty = self.settle_right_side(ty);
            self.store.resolve(ty)
        };
        let superclasses = superclasses.into_iter().map(settle).collect();
        *self.store.define().theory.classes.entry(header.con) =
            Class { params: params.to_vec(), superclasses, implies_equality: false };

        let constraint = self.store.con(header.con, &params);
        for method in def.methods {
            let Ok(inner) = self.signature_type(method.ty, Type::TYPE) else { continue };
            let ty = self.store.forall(&params, &[constraint], inner);
            self.env.bind(method.name, ty, true);
            self.env.methods.insert(method.name, (inner, method));
            self.env.parents.insert(method.name, header.con);
            self.check_later(ty, method.span, Some(self.names.values[method.name].name));
        }
        // The built-in modules have no bodies, but most of their methods have a default.
        let defaulted = match self.builtins.is_loading {
            true => def.methods.iter().map(|it| it.name).collect(),
            false => def.default_methods.iter().map(|it| it.name).collect(),
        };
        self.env.defaulted.insert(header.con, defaulted);
        let own = def.families.iter().filter_map(|family| families.get(&family.id));
        own.for_each(|family| self.associate(header, family));
        def.default_equations.iter().for_each(|it| _ = self.default_equation(it));
        outcome
    }

    fn associate(&mut self, class: &Header<'a>, family: &Header<'a>) {
        let (shared, params) = (class.all_params(), family.all_params());
        if !class.params.is_empty() && !params.iter().any(|param| shared.contains(param)) {
            let name = self.store.tycon_name(family.con);
            let message = format!("the associated type `{name}` mentions no variable of its class");
            _ = self.error::<()>(Code::InvalidDeclaration, family.decl.span, message);
        }
        self.env
            .associated
            .insert(family.con, Associated { class: class.con, params, default: None });
        self.env.families_of.entry(class.con).or_default().push(family.con);
    }

    fn default_equation(&mut self, written: &'a tree::Equation<'a>) -> Checks {
        let equation = self.equation(written, |_, left| {
            left.explicit.clear();
            Ok(())
        });
        let equation = equation.inspect_err(|_| self.note_damage(written.head.family))?;
        self.expect_distinct_variables(&equation.args, written.head.span)?;
        let Some(associated) = self.env.associated.get_mut(&equation.family) else { return Ok(()) };
        associated.default =
            Some(self.store.substitute(&equation.args, &associated.params, equation.rhs));
        Ok(())
    }

    fn expect_distinct_variables(&mut self, args: &[Type], span: Span) -> Checks {
        let mut seen = FxHashSet::default();
        if args.iter().all(|&arg| self.store.is_variable(arg) && seen.insert(arg)) {
            return Ok(());
        }
        let message = "a default must fit every instance, so its arguments are distinct variables";
        self.error(Code::InvalidDeclaration, span, message)
    }

    /// The solver follows superclasses to the end, so there must be one.
    pub(super) fn check_superclasses(&mut self, header: &Header<'a>) {
        if self.store.tycons[header.con].sort != Sort::Class {
            return;
        }
        match self.explore_superclasses(header.con) {
            Ok(implies_equality) => {
                self.store.define().theory.classes[header.con].implies_equality = implies_equality
            }
            Err(fault) => {
                let message = format!("the class `{}` {fault}", self.store.tycon_name(header.con));
                _ = self.error::<()>(Code::Cycle, header.decl.span, message);
                self.store.define().theory.classes[header.con].superclasses.clear();
                self.env.damaged.insert(header.con);
            }
        }
        self.env.settled_classes.insert(header.con);
    }

    /// Whether an equality is above `class`, or else why there may be no end above it.
    fn explore_superclasses(&mut self, class: TyCon) -> Result<bool, &'static str> {
        let (mut seen, mut implies_equality) = (FxHashSet::default(), false);
        let mut tuples = FxHashSet::default();
        let mut pending = self.store.define().theory.classes.entry(class).superclasses.clone();
        while let Some(constraint) = pending.pop() {
            self.store.spend(1);
            let Some(con) = self.head_of(constraint) else {
                return Err(
                    "has a superclass that is a variable or a family, which could be itself",
                );
            };
            if con == class {
                return Err("is its own superclass");
            } else if self.is_constraint_tuple(con) {
                let tuple = self.store.shallow(constraint);
                if tuples.insert(tuple) {
                    pending.extend(&self.store[self.store.children(tuple)]);
                }
            } else if self.env.settled_classes.contains(&con) {
                implies_equality |= self.store.theory.classes[con].implies_equality;
            } else if seen.insert(con) {
                implies_equality |= con == TyCon::EQUALITY;
                pending.extend(&self.store.define().theory.classes.entry(con).superclasses);
            }
        }
        Ok(implies_equality)
    }

    pub fn is_constraint_tuple(&self, con: TyCon) -> bool {
        self.store.tycons[con].notation == tyfam_types::Notation::ConstraintTuple
    }
}
