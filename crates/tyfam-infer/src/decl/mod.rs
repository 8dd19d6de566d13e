//! Declarations of types, families, classes and instances enter the globals and the axioms.

mod class;
mod constructor;
mod data;
mod dependencies;
mod deriving;
mod family;
mod fields;
mod group;
mod header;
mod imports;
mod instance;
mod representation;
mod roles;
mod superclasses;
mod wired;

use tyfam_base::Span;
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{self, Extension, Known, Module, Signature};
use tyfam_types::{Level, OpenStore, ScopeId, Type};

pub(crate) use self::deriving::{Derived, Goal};
pub(crate) use self::instance::{Body, Instance, InstanceType};
pub use self::roles::{Nominality, Roles, why_nominal};
pub(crate) use self::wired::declare_wired;
use crate::globals::{DataId, Variable};
use crate::kinds::{Kinds, TypeScope};
use crate::result::{Checks, DeclarationFault, FaultKind, Faults, Title};
use crate::solvers::Solvers;
use crate::validity::ambiguity::{self, Stated};
use crate::{Globals, Inferred, defaulting};

/// Whose declarations they are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Author {
    /// They have no bodies, and are taken to end and to be unambiguous.
    Library,
    User,
}

/// The only writer of the globals and the axioms. It lives for the declarations of one module.
struct Declarer<'d, 'a> {
    globals: &'d mut Globals<'a>,
    store: &'d mut OpenStore,
    solvers: &'d mut Solvers,
    author: Author,
    written: TypeScope,
    /// The level of new variables.
    level: Level,
    faults: Faults<'a>,
    postponed: Postponed<'a>,
    roles: Roles,
}

/// What must wait until every equation and instance that the module writes is known.
#[derive(Default)]
struct Postponed<'a> {
    /// The types of constructors, methods and instances, for the ambiguity check.
    types: Vec<Stated>,
    derivings: Vec<(DataId, &'a tree::Deriving<'a>)>,
}

/// Declares all of `module` but its bindings. Returns also its instances, whose bodies come later.
pub(crate) fn declare<'a>(
    globals: &mut Globals<'a>,
    store: &mut OpenStore,
    solvers: &mut Solvers,
    module: &'a Module<'a>,
    author: Author,
) -> (Inferred<'a>, Vec<Instance<'a>>) {
    globals.extensions = module.extensions;
    *globals.places.modules.entry(store.axioms.visibility.current()) = module.name;
    store.define().axioms.licence.ignores_givens =
        module.extensions.has(Extension::IncoherentInstances);
    let (written, faults, postponed, roles) = Default::default();
    let level = Level::OUTERMOST;
    let mut declarer =
        Declarer { globals, store, solvers, author, written, level, faults, postponed, roles };
    declarer.check_imports(module.imports);
    declarer.note_instance_constructors(module);
    module.type_groups.iter().for_each(|group| declarer.type_group(group));
    declarer.note_known_types();
    let instances = declarer.instances(module);
    declarer.check_postponed_types();
    declarer.default_declaration(module.default);
    declarer.close_heads(module, &instances);
    module.bindings.signatures.iter().for_each(|signature| declarer.signature(signature));
    let Faults { declarations, found } = declarer.faults;
    (Inferred { declarations, faults: found, ..Inferred::default() }, instances)
}

impl<'a> Declarer<'_, 'a> {
    /// Runs `f` as one declaration, with a budget of its own. It fails if that is not enough.
    fn step<T>(
        &mut self,
        title: Title<'a>,
        span: Span,
        f: impl FnOnce(&mut Self) -> Checks<T>,
    ) -> Checks<T> {
        self.faults.begin(title, span);
        self.solvers.begin(self.store, span.range().len());
        let mut outcome = f(self);
        if self.store.is_exhausted() {
            self.faults.exhausted();
            outcome = Err(self.faults.skip());
        }
        self.solvers.end(self.store);
        outcome
    }

    /// Fails if the budget is exhausted, lest a type that was cut short enter the axioms.
    fn expect_budget(&mut self) -> Checks {
        if self.store.is_exhausted() { Err(self.faults.skip()) } else { Ok(()) }
    }

    #[inline]
    fn kinds(&mut self) -> Kinds<'_, 'a> {
        let Declarer { globals, store, written, faults, level, .. } = self;
        Kinds { globals, store, written, faults, scope: ScopeId::OUTERMOST, level: *level }
    }

    /// Runs `f` one level down, where the variables that it binds cannot leak into outer kinds.
    fn deeper<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.level;
        self.level = outer.deeper();
        let result = f(self);
        self.level = outer;
        result
    }

    fn reject<T>(&mut self, span: Span, fault: impl Into<FaultKind>) -> Checks<T> {
        Err(self.faults.report(span, ScopeId::OUTERMOST, fault.into()))
    }

    /// Reports a fault that need not stop the declaration.
    fn report(&mut self, span: Span, fault: impl Into<FaultKind>) {
        self.faults.report(span, ScopeId::OUTERMOST, fault.into());
    }

    fn must_terminate(&self) -> bool {
        self.author == Author::User && !self.globals.extensions.has(Extension::UndecidableInstances)
    }

    fn note_instance_constructors(&mut self, module: &'a Module<'a>) {
        let associated = module.instances.iter().flat_map(|instance| instance.data_instances);
        let constructors =
            module.data_instances.iter().chain(associated).flat_map(|it| it.def.constructors);
        self.globals.data.in_instances.extend(constructors.map(|it| it.id));
    }

    fn note_known_types(&mut self) {
        for &known in Known::ALL {
            let con = self.globals.names.known.get(known).and_then(|id| self.globals.tycon(id));
            self.globals.types.known[known as usize] =
                con.map(|con| self.globals.saturated(self.store, con, &[]));
        }
    }

    /// Tells the theories which constructors are theirs, as the library declares them.
    fn note_intrinsics(&mut self) {
        let intrinsics =
            self.globals.names.intrinsics.iter().filter(|_| self.author == Author::Library);
        for &(intrinsic, entity) in intrinsics {
            let con = match entity {
                Entity::Type(tree::TyCon::Declared(id)) => self.globals.tycon(id),
                Entity::Con(tree::Con::Declared(id)) => {
                    self.globals.types.promoted.get(&id).copied()
                }
                _ => None,
            };
            con.into_iter().for_each(|con| self.store.declare_intrinsic(intrinsic, con));
        }
    }

    /// Adds every equation and instance to the axioms.
    fn instances(&mut self, module: &'a Module<'a>) -> Vec<Instance<'a>> {
        module.damaged.iter().for_each(|&id| self.note_damage(id));
        for equation in module.equations {
            _ = self.step(Title::Other, equation.span, |this| this.open_equation(equation, None));
        }
        for data in module.data_instances {
            _ = self.step(Title::Other, data.span, |this| this.data_instance(data, None));
        }
        let mut instances = Vec::new();
        for written in module.instances {
            instances
                .extend(self.step(Title::Other, written.head.span, |this| this.instance(written)));
        }
        self.declare_representations(module);
        instances.extend(self.derived_instances(module));
        instances
    }

    fn check_later(&mut self, ty: Type, span: Span, name: Option<tyfam_base::Symbol>) {
        self.postponed.types.extend((self.author == Author::User).then_some(Stated {
            ty,
            span,
            name,
        }));
    }

    fn check_postponed_types(&mut self) {
        for stated in std::mem::take(&mut self.postponed.types) {
            if self.step(Title::Other, stated.span, |this| this.check_ambiguity(stated)).is_err() {
                self.globals.damage.ambiguous.extend(stated.name);
            }
        }
    }

    fn check_ambiguity(&mut self, stated: Stated) -> Checks {
        if self.author == Author::Library {
            return Ok(());
        }
        ambiguity::check(
            self.store,
            self.solvers,
            self.globals.extensions,
            ScopeId::OUTERMOST,
            stated,
        )
        .or_else(|fault| self.reject(stated.span, fault))
    }

    fn default_declaration(&mut self, types: Option<&'a [tree::Type<'a>]>) {
        let check =
            |it: &'a tree::Type<'a>| self.step(Title::Other, it.span, |this| this.default_type(it));
        let defaults = types.map(|types| types.iter().flat_map(check).collect());
        self.globals.defaults = defaults;
    }

    fn default_type(&mut self, written: &'a tree::Type<'a>) -> Checks<Type> {
        let ty = self.kinds().monotype(written, Type::TYPE)?;
        let ty = self.kinds().settle_right_side(ty);
        let allows_strings = self.globals.extensions.has(Extension::OverloadedStrings);
        let mut classes = [Known::Num].into_iter().chain(allows_strings.then_some(Known::IsString));
        match classes.any(|class| {
            let constraint = self.globals.known_constraint(self.store, class, ty);
            defaulting::holds(self.store, self.solvers, constraint)
        }) {
            true => Ok(ty),
            false => self.reject(written.span, DeclarationFault::DefaultType(ty)),
        }
    }

    /// The variables of each class and instance become the skolems of its methods.
    fn close_heads(&mut self, module: &'a Module<'a>, instances: &[Instance<'a>]) {
        let classes =
            module.type_groups.iter().copied().flatten().filter_map(|it| self.globals.tycon(it.id));
        let classes = classes.filter_map(|con| self.store.axioms.classes.get(con));
        let mut vars: Vec<Type> = classes.flat_map(|class| &class.params).copied().collect();
        vars.extend(instances.iter().flat_map(|it| &it.ty.vars));
        self.store.seal(&vars);
        let heads = &mut self.globals.types.heads;
        heads.occurs_check = heads.occurs_check.max(self.written.occurs_check);
        let mut written = std::mem::take(&mut self.written.variables);
        if written.len() > heads.variables.len() {
            std::mem::swap(&mut written, &mut heads.variables);
        }
        heads.variables.extend(written);
    }

    fn signature(&mut self, signature: &'a Signature<'a>) {
        let (id, span) = (signature.name, signature.span);
        *self.globals.values.signatures.entry(id) = Some(signature);
        let ty = self.step(Title::Value(id), span, |this| {
            let ty = this.kinds().signature_type(signature.ty, Type::TYPE)?;
            this.check_ambiguity(Stated {
                ty,
                span,
                name: Some(this.globals.names.values[id].name),
            })?;
            Ok(ty)
        });
        self.globals.values.set(id, ty.map_or(Variable::Absent, Variable::Typed));
        // Its variables are bound anew when its binding is checked.
        self.written.variables.clear();
        let heads = &mut self.globals.types.heads;
        heads.occurs_check = heads.occurs_check.max(self.written.occurs_check);
    }
}
