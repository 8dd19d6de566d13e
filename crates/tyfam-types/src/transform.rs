//! Whole-type transformations. Each visits a shared subterm once.

use rustc_hash::FxHashMap;
use tyfam_base::deep;

use crate::{Flags, Level, RigidInfo, RigidRole, Scheme, Store, TyCon, Type, Types, View};

type Memo = FxHashMap<Type, Type>;

/// What large types have been expanded to in this group, by what was expanded in them. Each result
/// comes with the count of instantiations at the time.
pub(crate) type Expansions = FxHashMap<(Type, u8), (Type, u64)>;

/// What applications of large synonyms stand for, by the application and the right side.
#[derive(Clone, Default)]
pub(crate) struct SynonymUses {
    expansions: FxHashMap<(Type, Type), Type>,
    scratch: Vec<(Type, Type)>,
}

impl SynonymUses {
    pub fn begin_scratch(&mut self) {
        self.scratch.clear();
    }

    pub fn drop_scratch(&mut self) {
        self.scratch.drain(..).for_each(|key| _ = self.expansions.remove(&key));
    }
}

impl Store {
    /// Replaces solved flexible variables by their solutions. Synonyms stay as written.
    #[inline]
    pub fn zonk(&mut self, ty: Type) -> Type {
        self.expand(ty, Flags::FLEX)
    }

    /// Zonks each of `types`.
    pub fn zonk_all<'t>(&mut self, types: impl Iterator<Item = &'t mut Type>) {
        types.for_each(|ty| *ty = self.zonk(*ty));
    }

    /// Zonks, expands synonyms and undoes flattening. Two resolved types without `forall` are the
    /// same type exactly if they are the same id.
    #[inline]
    pub fn resolve(&mut self, ty: Type) -> Type {
        let ty = self.zonk(ty);
        if !self.has(ty, Flags::ALIAS | Flags::FLATTEN) {
            return ty;
        }
        self.expand(ty, Flags::FLEX | Flags::ALIAS | Flags::FLATTEN)
    }

    /// Zonks and expands synonyms, but keeps flattening variables.
    pub fn canonical(&mut self, ty: Type) -> Type {
        let ty = self.zonk(ty);
        self.expand(ty, Flags::ALIAS)
    }

    #[inline]
    fn expand(&mut self, ty: Type, what: Flags) -> Type {
        if self.has(ty, what) { self.expand_node(ty, what) } else { ty }
    }

    fn expand_node(&mut self, ty: Type, what: Flags) -> Type {
        let parts = |store: &mut Store| store.map_parts(ty, |store, part| store.expand(part, what));
        match self.view(ty) {
            View::Flex(var) => {
                let solution = self.lookup(var);
                if self.as_flex(solution).is_some() {
                    return solution;
                }
                // Its solution cannot be shortened, so a chain of doubling ones would be walked as a tree.
                if self.is_frozen(var) {
                    return self.expand_once(ty, what, |store| store.expand(solution, what));
                }
                let expanded = deep(|| self.expand(solution, what));
                if expanded != solution && what == Flags::FLEX {
                    self.shorten(var, expanded);
                }
                expanded
            }
            View::Rigid(var) => match self.rigids[var].role {
                RigidRole::Flatten(application) => self.expand_once(ty, what, |store| {
                    // Zonking shortens chains of solutions, whose sharing would be missed otherwise.
                    let application = store.zonk(application);
                    store.expand(application, what)
                }),
                _ => ty,
            },
            View::Alias(_, _, expansion) if what.contains(Flags::ALIAS) => {
                deep(|| self.expand(expansion, what))
            }
            _ if self.is_large(ty) => self.expand_once(ty, what, parts),
            _ => parts(self),
        }
    }

    /// An earlier result is still equal to `ty`, so the work goes on from there.
    fn expand_once(
        &mut self,
        ty: Type,
        what: Flags,
        walk: impl FnOnce(&mut Store) -> Type,
    ) -> Type {
        let (key, now) = ((ty, what.bits()), self.instantiations());
        let result = match self.expansions.get(&key).copied() {
            Some((known, then)) if then == now => return known,
            _ if !self.afford(ty) => return ty,
            Some((known, _)) if known != ty => deep(|| self.expand(known, what)),
            _ if !self.has(ty, what - Flags::FLEX) && self.has_only_unsolved(ty, |_| true) => ty,
            _ => deep(|| walk(self)),
        };
        if !self.is_exhausted() {
            self.expansions.insert(key, (result, now));
        }
        result
    }

    /// `ty` with each of `vars` replaced by the corresponding one of `values`.
    ///
    /// It does not look into solutions, so types are zonked before they are quantified.
    pub fn substitute(&mut self, vars: &[Type], values: &[Type], ty: Type) -> Type {
        let mut types = [ty];
        self.substitute_all(vars, values, &mut types);
        types[0]
    }

    /// The same, for a synonym. A large one is copied only once for the same ground arguments.
    pub fn expand_synonym(
        &mut self,
        synonym: TyCon,
        params: &[Type],
        args: &[Type],
        rhs: Type,
    ) -> Type {
        let is_ground = args.iter().all(|&it| !self.has(it, Flags::VARIABLE));
        if !(self.is_large(rhs) && is_ground) || args.is_empty() || self.has(rhs, Flags::FORALL) {
            return self.substitute(params, args, rhs);
        }
        let key = (self.con(synonym, args), rhs);
        if let Some(&known) = self.synonym_uses.expansions.get(&key) {
            return known;
        }
        let expansion = self.substitute(params, args, rhs);
        if !self.is_exhausted() {
            self.synonym_uses.expansions.insert(key, expansion);
            self.synonym_uses.scratch.push(key);
        }
        expansion
    }

    /// [`Store::substitute`] in each of `types`.
    pub fn substitute_all(&mut self, vars: &[Type], values: &[Type], types: &mut [Type]) {
        self.open(vars, types, |_, index, _| values[index]);
    }

    /// Replaces `vars` in `types` by what `choose` gives for each, and returns its choices.
    ///
    /// `choose` sees the position of a variable and its description, with earlier choices already
    /// substituted in its kind. It must not substitute anything itself.
    pub fn open(
        &mut self,
        vars: &[Type],
        types: &mut [Type],
        mut choose: impl FnMut(&mut Store, usize, RigidInfo) -> Type,
    ) -> Types {
        let mut chosen = Types::new();
        for (index, &var) in vars.iter().enumerate() {
            let mut info = *self.binder(var);
            info.kind = self.replace(info.kind, &mut Memo::default());
            chosen.push(choose(self, index, info));
            self.set_replacement(var, Some(chosen[index]));
        }
        let mut memo = Memo::default();
        for ty in types {
            *ty = self.replace(*ty, &mut memo);
        }
        for &var in vars {
            self.set_replacement(var, None);
        }
        chosen
    }

    /// Replaces `vars` in `types` by new rigid variables of `level`, and returns those.
    pub fn refresh(&mut self, vars: &[Type], types: &mut [Type], level: Level) -> Types {
        self.open(vars, types, |store, _, var| store.new_rigid(var.name, var.kind, level, var.role))
    }

    #[inline]
    fn set_replacement(&mut self, var: Type, replacement: Option<Type>) -> Option<Type> {
        let var = self.as_rigid(var)?;
        std::mem::replace(&mut self.rigids[var].replacement, replacement)
    }

    #[inline]
    fn replace(&mut self, ty: Type, memo: &mut Memo) -> Type {
        match self.as_rigid(ty) {
            Some(var) => self.rigids[var].replacement.unwrap_or(ty),
            None if self.has(ty, Flags::RIGID) => self.replace_inside(ty, memo),
            None => ty,
        }
    }

    fn replace_inside(&mut self, ty: Type, memo: &mut Memo) -> Type {
        match self.view(ty) {
            View::Forall(_) if self.is_large(ty) && self.has_nothing_to_replace(ty) => ty,
            View::Forall(scheme) => self.replace_under(ty, scheme, memo),
            _ => self.map_children(ty, memo, Store::replace),
        }
    }

    /// So each step through `forall a. a -> forall b. b -> ..` need not copy all the rest.
    fn has_nothing_to_replace(&self, ty: Type) -> bool {
        let stays = |var| self.as_rigid(var).is_none_or(|it| self.rigids[it].replacement.is_none());
        self.summary_of_any(ty).is_some_and(|it| it.variables.into_iter().all(stays))
    }

    /// Renames the bound variables on the way in, which rules out capture and updates their kinds.
    fn replace_under(&mut self, ty: Type, scheme: Scheme, memo: &mut Memo) -> Type {
        self.remembered(ty, memo, |store, _| {
            let memo = &mut Memo::default();
            let mut shadowed = Vec::new();
            for var in scheme.vars.iter() {
                let info = *store.binder(store[var]);
                let kind = store.replace(info.kind, &mut Memo::default());
                let renamed = store.new_rigid(info.name, kind, info.level, info.role);
                shadowed.push(store.set_replacement(store[var], Some(renamed)));
            }
            let result = store.map_children(ty, memo, Store::replace);
            for (var, replacement) in scheme.vars.iter().zip(shadowed) {
                store.set_replacement(store[var], replacement);
            }
            result
        })
    }

    /// `ty` with every occurrence of the subterm `from` replaced by `to`.
    pub fn replace_subterm(&mut self, ty: Type, from: Type, to: Type) -> Type {
        fn go(store: &mut Store, ty: Type, from: Type, to: Type, memo: &mut Memo) -> Type {
            match ty.cmp(&from) {
                // A subterm is older than the types that contain it.
                std::cmp::Ordering::Less => ty,
                std::cmp::Ordering::Equal => to,
                _ => store
                    .map_children(ty, memo, |store, child, memo| go(store, child, from, to, memo)),
            }
        }
        go(self, ty, from, to, &mut Memo::default())
    }

    #[inline]
    fn map_children(
        &mut self,
        ty: Type,
        memo: &mut Memo,
        mut f: impl FnMut(&mut Store, Type, &mut Memo) -> Type,
    ) -> Type {
        let mut map = |store: &mut Store, memo: &mut Memo| {
            store.map_parts(ty, |store, part| f(store, part, memo))
        };
        if self.is_large(ty) {
            self.remembered(ty, memo, |store, memo| deep(|| map(store, memo)))
        } else {
            map(self, memo)
        }
    }

    #[inline]
    fn map_parts(&mut self, ty: Type, mut f: impl FnMut(&mut Store, Type) -> Type) -> Type {
        let old = self.children(ty);
        // Arrows are most of what is mapped, and need no list.
        if let [first, second] = self[old] {
            let new = [f(self, first), f(self, second)];
            return self.with_children(ty, &new);
        }
        let mut new = Types::new();
        for child in old.iter() {
            new.push(f(self, self[child]));
        }
        self.with_children(ty, &new)
    }

    fn remembered(
        &mut self,
        ty: Type,
        memo: &mut Memo,
        compute: impl FnOnce(&mut Store, &mut Memo) -> Type,
    ) -> Type {
        if let Some(&known) = memo.get(&ty) {
            return known;
        }
        if !self.afford(ty) {
            return ty;
        }
        let result = compute(self, memo);
        memo.insert(ty, result);
        result
    }
}
