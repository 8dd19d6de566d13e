//! The kind of a well-kinded type.

use tyfam_base::deep;

use crate::{Args, Flags, Store, TyCon, Type, Types, View};

impl Store {
    #[inline]
    pub fn kind_of(&mut self, ty: Type) -> Type {
        match self.view(ty) {
            View::Rigid(var) => self.rigids[var].kind,
            View::Flex(var) => self.flex_kind(var),
            View::Con(TyCon::ARROW, args) if args.len() == 2 => Type::TYPE,
            View::Con(con, args) | View::Family(con, args) | View::Alias(con, args, _) => {
                self.kind_of_application(con, args)
            }
            View::App(function, _) => {
                self.spend(1);
                let kind = deep(|| self.kind_of(function));
                self.result_kind(kind, 1)
            }
            View::Forall(_) => Type::TYPE,
            View::Literal(id) => self.intrinsic(self.literals[id].kind(), &[]),
        }
    }

    fn kind_of_application(&mut self, con: TyCon, args: Args) -> Type {
        let kind = self.tycons[con].kind;
        let View::Forall(scheme) = self.view(kind) else {
            return self.result_kind(kind, args.len());
        };
        let (kinds, visible) = args.split_at(scheme.vars.len());
        // Dropping arrows first leaves less to substitute in, and usually nothing.
        let (mut kind, mut remaining) = (scheme.body, visible.len());
        while remaining > 0
            && let Some((_, result)) = self.split_function(kind)
        {
            (kind, remaining) = (result, remaining - 1);
        }
        if self.has(kind, Flags::RIGID) {
            let vars = Types::from_slice(&self[scheme.vars][..kinds.len()]);
            kind = self.substitute(&vars, &Types::from_slice(&self[kinds]), kind);
        }
        self.result_kind(kind, remaining)
    }

    /// What is left of `kind` after `count` arguments.
    fn result_kind(&mut self, kind: Type, count: usize) -> Type {
        (0..count)
            .fold(kind, |kind, _| self.split_function(kind).map_or(kind, |(_, result)| result))
    }

    pub fn resolved_kind(&mut self, ty: Type) -> Type {
        let kind = self.kind_of(ty);
        self.resolve(kind)
    }

    /// Stores the zonked kind of the rigid variable `binder`, ready for substitution.
    pub fn zonk_binder(&mut self, binder: Type) {
        if let Some(var) = self.as_rigid(binder) {
            self.rigids[var].kind = self.zonk(self.rigids[var].kind);
        }
    }

    /// Zonks `ty` and the kinds of the variables that it binds, so that it can be substituted in.
    pub fn settle(&mut self, ty: Type) -> Type {
        let ty = self.zonk(ty);
        if self.has(ty, Flags::FORALL) {
            let mut binders = Types::new();
            self.for_each(ty, Flags::FORALL, |part| {
                if let View::Forall(scheme) = self.view(part) {
                    binders.extend_from_slice(&self[scheme.vars]);
                }
            });
            binders.into_iter().for_each(|var| self.zonk_binder(var));
        }
        ty
    }
}
