//! Class declarations: superclasses, the types of methods, and associated families.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Span;
use tyfam_resolve::tree::{self, ClassDef, Signature};
use tyfam_types::{Class, Type};

use super::header::Header;
use super::{Author, Declarer};
use crate::globals::{Associated, Variable};
use crate::result::{Checks, DeclarationFault};
use crate::validity::is_renaming;

/// The associated families of a group of declarations.
pub(super) type Families<'h, 'a> = FxHashMap<tree::TyConId, &'h Header<'a>>;

impl<'a> Declarer<'_, 'a> {
    pub(super) fn class(
        &mut self,
        header: &Header<'a>,
        def: &'a ClassDef<'a>,
        families: &Families<'_, 'a>,
    ) -> Checks {
        let params = header.all_params();
        let context = self.deeper(|this| this.kinds().context(def.superclasses));
        // A signature that names this class would lack the givens of a lost superclass.
        let outcome = context.as_ref().map(drop).map_err(|&reported| reported);
        let superclasses = context.unwrap_or_else(|_| {
            self.globals.damage.tycons.insert(header.con);
            Default::default()
        });
        let settle = |ty| {
            let ty = self.kinds().settle_right_side(ty);
            self.store.resolve(ty)
        };
        let superclasses = superclasses.into_iter().map(settle).collect();
        let dependencies = self.dependencies(&params, def.dependencies);
        *self.store.define().axioms.classes.entry(header.con) =
            Class { params: params.to_vec(), superclasses, dependencies, ..Class::default() };

        let constraint = self.store.con(header.con, &params);
        for method in def.methods {
            let Ok(inner) = self.kinds().signature_type(method.ty, Type::TYPE) else { continue };
            let ty = self.store.forall(&params, &[constraint], inner);
            self.globals.values.set(method.name, Variable::Typed(ty));
            self.globals.classes.methods.insert(method.name, (inner, method));
            self.globals.classes.methods_of.entry(header.con).or_default().push(method.name);
            self.globals.values.parents.insert(method.name, header.con);
            self.check_later(ty, method.span, Some(self.globals.names.values[method.name].name));
        }
        // The library has no bodies, but most of its methods have a default.
        let mut defaulted: Vec<_> = match self.author {
            Author::Library => def.methods.iter().map(|it| it.name).collect(),
            Author::User => def.default_methods.iter().map(|it| it.name).collect(),
        };
        let is_wrong =
            |it: &&'a Signature<'a>| self.default_signature(it, &params, constraint).is_err();
        let lost: FxHashSet<_> =
            def.default_signatures.iter().filter(is_wrong).map(|it| it.name).collect();
        defaulted
            .retain(|name| self.globals.classes.methods.contains_key(name) && !lost.contains(name));
        self.globals.classes.defaulted.insert(header.con, defaulted);
        let own = def.families.iter().filter_map(|family| families.get(&family.id));
        own.for_each(|family| self.associate(header, family));
        def.default_equations.iter().for_each(|it| _ = self.default_equation(it));
        outcome
    }

    /// `default m :: t` may differ from the method's signature only in its contexts, of which a
    /// synonym can add more: `default each :: Traversable g => Traversal s t a b`.
    fn default_signature(
        &mut self,
        signature: &'a Signature<'a>,
        params: &[Type],
        class: Type,
    ) -> Checks {
        let Signature { name, span, .. } = *signature;
        // Until it is known to be sound, it is the type that fits anywhere.
        self.globals.classes.default_signatures.insert(name, (self.globals.anything, signature));
        let own = self.kinds().signature_type(signature.ty, Type::TYPE)?;
        let &(general, method) =
            self.globals.classes.methods.get(&name).ok_or_else(|| self.faults.skip())?;
        // The class comes first, so that its variables can be renamed only to themselves.
        let [first, second] = [own, general].map(|ty| {
            let mut body = self.store.resolve(ty);
            while let Some(scheme) = self.store.as_scheme(body) {
                body = scheme.body;
            }
            self.store.function(class, body)
        });
        if !is_renaming(self.store, self.solvers, first, second) {
            return self
                .reject(span, DeclarationFault::DefaultSignature { name, method: method.span });
        }
        self.globals.classes.default_signatures.insert(name, (own, signature));
        let ty = self.store.forall(params, &[class], own);
        self.check_later(ty, span, None);
        Ok(())
    }

    fn associate(&mut self, class: &Header<'a>, family: &Header<'a>) {
        let (shared, params) = (class.all_params(), family.all_params());
        if !class.params.is_empty() && !params.iter().any(|param| shared.contains(param)) {
            self.report(family.decl.span, DeclarationFault::UnrelatedFamily(family.con));
        }
        self.globals
            .classes
            .associated
            .insert(family.con, Associated { class: class.con, params, default: None });
        self.globals.classes.families_of.entry(class.con).or_default().push(family.con);
    }

    fn default_equation(&mut self, written: &'a tree::Equation<'a>) -> Checks {
        let equation = self.equation(written, |_, _| Ok(()));
        let equation = equation.inspect_err(|_| self.note_damage(written.head.family))?;
        self.expect_distinct_variables(&equation.args, written.head.span)
            .inspect_err(|_| self.note_damage(written.head.family))?;
        let Some(associated) = self.globals.classes.associated.get_mut(&equation.family) else {
            return Ok(());
        };
        associated.default =
            Some(self.store.substitute(&equation.args, &associated.params, equation.rhs));
        Ok(())
    }

    fn expect_distinct_variables(&mut self, args: &[Type], span: Span) -> Checks {
        let mut seen = FxHashSet::default();
        if args.iter().all(|&arg| self.store.is_variable(arg) && seen.insert(arg)) {
            return Ok(());
        }
        self.reject(span, DeclarationFault::SpecificDefault)
    }
}
