//! The modules, declarations and names of the library.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use tyfam_base::{Fixity, Intrinsic, Spelling};
use tyfam_syntax::ast::Namespace;

use crate::Fallible;
use crate::define::define;
use crate::link::Linker;
use crate::scope::Scope;
use crate::source::Source;

/// Modules, declarations and names refer to each other by their positions here. `src/lib.rs`
/// describes their fields.
#[derive(Default)]
pub struct Index {
    pub modules: Vec<Module>,
    pub declarations: Vec<Declaration>,
    pub names: Vec<Name>,
    /// The name of each of [`Intrinsic::ALL`].
    pub intrinsics: Vec<usize>,
}

/// Names by their namespace and spelling.
pub type Table = BTreeMap<(Namespace, String), usize>;

pub struct Module {
    pub name: String,
    pub source: String,
    pub header: String,
    pub imports: Vec<usize>,
    pub definitions: Table,
    pub exports: Table,
    pub exports_to_library: Table,
}

#[derive(Default)]
pub struct Declaration {
    pub module: usize,
    pub text: Range<usize>,
    pub defines: Vec<usize>,
    pub mentions: BTreeSet<usize>,
    pub head: Vec<usize>,
    pub tuple_width: usize,
}

pub struct Name {
    pub spelling: String,
    pub namespace: Namespace,
    pub origin: Origin,
    pub members: Vec<usize>,
    pub mentions: BTreeSet<usize>,
    pub instances: Vec<usize>,
    pub dependants: Vec<usize>,
    /// See [`crate::syntax::selectors`].
    pub selectors: Option<Vec<usize>>,
    pub intrinsic: Option<Intrinsic>,
    pub fixity: Option<Fixity>,
    pub is_synonym: bool,
}

pub enum Origin {
    Declared(usize),
    /// With the features that it needs.
    Unsupported(String),
}

impl Name {
    pub fn new(spelling: String, namespace: Namespace, origin: Origin) -> Name {
        let (members, mentions, instances, dependants, selectors, intrinsic, fixity, is_synonym) =
            Default::default();
        Name {
            spelling,
            namespace,
            origin,
            members,
            mentions,
            instances,
            dependants,
            selectors,
            intrinsic,
            fixity,
            is_synonym,
        }
    }
}

impl Index {
    /// Adds `source`. `imports` are the positions of the modules that it imports, in its order.
    pub fn add_module(&mut self, source: &Source, imports: Vec<usize>) -> Fallible<usize> {
        let (definitions, units) = define(self, source)?;
        let scope = Scope::new(self, source, &definitions, &imports)?;
        let mut linker = Linker { index: self, scope: &scope };
        units.into_iter().try_for_each(|unit| linker.declaration(unit))?;
        source.omissions.iter().try_for_each(|it| linker.omitted_members(it.item))?;

        let exports_to_library = match source.syntax.exports {
            Some(items) => scope.exports(self, items)?,
            None => definitions.clone(),
        };
        let mut exports = exports_to_library.clone();
        for &item in &source.hidden {
            let hidden = scope.exported(self, item)?;
            exports.retain(|_, id| !hidden.contains(id));
        }
        self.modules.push(Module {
            name: source.name.to_owned(),
            source: source.text.to_owned(),
            header: source.header(),
            imports,
            definitions,
            exports,
            exports_to_library,
        });
        Ok(self.modules.len() - 1)
    }

    /// Finds the intrinsics, once every module has been added.
    pub fn find_intrinsics(&mut self) -> Fallible {
        for &intrinsic in Intrinsic::ALL {
            let (home, spelling) = intrinsic.home();
            let (namespace, text) = match spelling {
                Spelling::Type(text) => (Namespace::Type, text),
                Spelling::Promoted(text) => (Namespace::Term, text),
            };
            let module = self.modules.iter().find(|it| it.name == home);
            let found =
                module.and_then(|it| it.exports_to_library.get(&(namespace, text.to_owned())));
            let &id = found.ok_or(format!("{home} must export `{text}`"))?;
            self.names[id].intrinsic = (namespace == Namespace::Type).then_some(intrinsic);
            self.intrinsics.push(id);
        }
        Ok(())
    }
}
