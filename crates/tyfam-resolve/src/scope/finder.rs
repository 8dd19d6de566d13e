//! From a use of a top-level name to what it means, or to an error.

use tyfam_syntax::ast::{Namespace, Path};

use super::{Global, GlobalScope, Locals, Lookup};
use crate::binders::Entity;
use crate::run::Run;
use crate::tree::Con;

pub(crate) struct Finder<'f, 'a> {
    pub run: &'f mut Run<'a>,
    pub scope: &'f GlobalScope,
    /// Only for suggestions.
    pub locals: Option<&'f Locals<'a>>,
}

/// What a name has to be, given where it stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sought {
    Variable,
    Field,
    Constructor,
    Type,
}

impl Sought {
    pub fn namespace(self) -> Namespace {
        if self == Sought::Type { Namespace::Type } else { Namespace::Term }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Sought::Variable => "variable",
            Sought::Field => "field",
            Sought::Constructor => "constructor",
            Sought::Type => "type or class",
        }
    }
}

impl<'f, 'a> Finder<'f, 'a> {
    pub fn at_top_level(run: &'f mut Run<'a>, scope: &'f GlobalScope) -> Self {
        Finder { run, scope, locals: None }
    }

    #[inline]
    pub fn lookup(&mut self, namespace: Namespace, path: Path) -> Lookup {
        self.scope.lookup(self.run, namespace, path)
    }

    /// What a `lookup` of `path` in `namespace` has found. If nothing, this reports it.
    #[inline]
    pub fn accept(
        &mut self,
        (namespace, lookup): (Namespace, Lookup),
        sought: Sought,
        path: Path,
    ) -> Option<Global> {
        match lookup {
            Lookup::Found(Global::Library(name)) if let Some(features) = name.unsupported() => {
                self.unsupported(features, path)
            }
            Lookup::Found(global) => {
                self.run.refer_to(path.span, global);
                return Some(global);
            }
            Lookup::Missing => self.unknown(sought, path),
            Lookup::Ambiguous => self.ambiguous(namespace, path),
            Lookup::Contested => {}
        }
        None
    }

    /// What `path` means at the top level. If nothing, this reports it.
    #[inline]
    pub fn global(&mut self, sought: Sought, path: Path) -> Option<Global> {
        let namespace = sought.namespace();
        let lookup = self.lookup(namespace, path);
        self.accept((namespace, lookup), sought, path)
    }

    /// Likewise, for a use that needs the declaration.
    #[inline]
    pub fn entity(&mut self, sought: Sought, path: Path) -> Option<Entity> {
        self.global(sought, path).map(|global| self.run.entity(global))
    }

    pub fn constructor_named(&mut self, path: Path) -> Option<Con> {
        match self.entity(Sought::Constructor, path)? {
            Entity::Con(con) => Some(con),
            Entity::Value(_) | Entity::Type(_) => None,
        }
    }
}
