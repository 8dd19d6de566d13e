//! What one thread needs to check bodies.

use smallvec::SmallVec;
use tyfam_base::ModuleId;
use tyfam_resolve::tree::{Extensions, ValueId};
use tyfam_types::{Licence, OpenStore, Star, Store, Type, Types};

use crate::globals::{Damage, Variable};
use crate::result::{Inferred, Local};
use crate::solvers::{Means, Solvers};
use crate::term::{Group, Unit};
use crate::{Globals, Options};

pub(super) struct Worker<'a> {
    pub globals: Globals<'a>,
    pub store: OpenStore,
    pub solvers: Solvers,
}

/// What differs from one module to another, as its declarations have left it.
pub(super) struct Setting {
    module: ModuleId,
    extensions: Extensions,
    defaults: Option<Vec<Type>>,
    pub damage: Damage,
    licence: Licence,
    star: Star,
    pub means: Means,
}

pub(super) type Names = SmallVec<[ValueId; 2]>;

impl<'a> Worker<'a> {
    /// Ends the declarations of a module.
    pub fn leave(&mut self) -> Setting {
        let Worker { globals, store, solvers } = self;
        Setting {
            module: store.axioms.visibility.current(),
            extensions: globals.extensions,
            defaults: globals.defaults.take(),
            damage: std::mem::take(&mut globals.damage),
            licence: store.axioms.licence.clone(),
            star: store.star,
            means: solvers.means,
        }
    }

    /// Goes back to a module, for its bodies.
    pub fn enter(&mut self, setting: &Setting) {
        let Worker { globals, store, solvers } = self;
        store.view_from(setting.module);
        store.define().axioms.licence = setting.licence.clone();
        store.define().star = setting.star;
        globals.extensions = setting.extensions;
        globals.defaults = setting.defaults.clone();
        globals.damage = setting.damage.clone();
        solvers.means = setting.means;
    }

    /// Checks `unit`, and tells whether it shares no variable with others. Its result replaces that
    /// in `inferred`, whose memory it uses.
    #[inline]
    pub fn infer(
        &mut self,
        unit: Unit<'_, 'a>,
        options: &Options,
        inferred: &mut Inferred<'a>,
    ) -> bool {
        let mut group = Group::new(&self.globals, &mut self.store, &mut self.solvers, options);
        group.reuse(inferred);
        let is_alone = group.alone(unit);
        *inferred = group.finish();
        is_alone
    }

    /// Reading the result of so many `bytes` has a budget of its own, and leaves no proofs.
    #[inline]
    pub fn reading<R>(
        &mut self,
        bytes: usize,
        read: impl FnOnce(&Globals<'a>, &mut Store) -> R,
    ) -> R {
        let was_recording = self.store.proofs.set_recording(false);
        self.solvers.begin(&mut self.store, bytes);
        let result = read(&self.globals, &mut self.store);
        self.solvers.end(&mut self.store);
        self.store.proofs.set_recording(was_recording);
        result
    }

    pub fn publish(&mut self, names: &[ValueId], types: &[Type]) {
        names
            .iter()
            .zip(types)
            .for_each(|(&name, &ty)| self.globals.values.set(name, Variable::Typed(ty)));
    }
}

/// The top-level variables of `units` that have been given a type, and those types.
pub(super) fn types_of(units: &[Unit<'_, '_>], inferred: &Inferred<'_>) -> (Names, Types) {
    let names = units.iter().flat_map(|unit| unit.names());
    let typed = names.filter_map(|name| match inferred.locals.values.get(&name)? {
        Local::Typed(typing) => Some((name, typing.ty)),
        Local::Withdrawn(_) | Local::Absent => None,
    });
    typed.unzip()
}
