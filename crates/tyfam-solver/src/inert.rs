//! The inert set: normal constraints that cannot rewrite one another.
//!
//! Its equalities are a terminating rewrite system with one rule for each left side. Right sides
//! are not kept up to date; the rewriter follows them. A left side is, by kicking it out when one of
//! its variables gets a rule. Every change goes on a trail, so leaving a scope undoes only what
//! that scope did.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use tyfam_types::{Flags, GivenId, Id, IdVec, Level, ScopeId, Store, TyCon, Type, View};

use crate::class::GivenIndex;
use crate::evidence::{Constraint, Dictionary, Equality, Flavour};
use crate::top::{Bindable, Unifiability, Unifier};

tyfam_types::id! {
    pub(crate) struct EntryId;
}

struct Entry {
    item: Constraint,
    is_active: bool,
    is_suspended: bool,
}

#[derive(Default)]
pub(crate) struct Inert {
    entries: IdVec<EntryId, Entry>,
    by_left_side: FxHashMap<Type, EntryId>,
    dictionaries: FxHashMap<Type, EntryId>,
    by_class: GivenIndex,
    /// For each variable, the entries that have it inside their left side.
    watchers: FxHashMap<Type, Vec<EntryId>>,
    /// Family equalities that Top could reduce but has been withheld from: those of the givens, and
    /// those of the wanteds. Each set is in order of generation.
    suspended: [BTreeSet<(u32, EntryId)>; 2],
    trail: Vec<Change>,
    frames: Vec<Frame>,
    counts: Counts,
    /// It grows whenever the rules change.
    version: u64,
    /// It grows whenever a rule is taken back, or withheld from Top.
    retractions: u64,
}

/// How many active entries there are of each sort, so that lookups can be skipped.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    pub variables: u32,
    pub families: u32,
    /// Family equalities whose left side has no variable.
    pub ground_families: u32,
    /// Dictionaries with a flexible variable.
    pub open_dictionaries: u32,
}

enum Change {
    Added(EntryId),
    Removed(EntryId),
    Watched(Type),
}

/// One scope's part of the inert set.
pub(crate) struct Frame {
    scope: ScopeId,
    level: Level,
    first_entry: EntryId,
    trail_length: usize,
    /// Whether the scope's givens say anything new about types from outside it.
    pub has_equalities: bool,
    /// A given of this scope that cannot hold together with the others.
    contradiction: Option<GivenId>,
    /// Whether this scope or one around it has such a given.
    is_inaccessible: bool,
    /// Whether a given of this scope or one around it may change when a variable is instantiated.
    pub may_change: bool,
}

impl Inert {
    /// Forgets every scope, without looking at types that may be gone from the store by now.
    pub fn reset(&mut self) {
        if !self.frames.is_empty() {
            *self =
                Inert { version: self.version, retractions: self.retractions, ..Inert::default() };
        }
        // The equations may have changed too.
        self.version += 1;
        self.retractions += 1;
    }

    /// Starts a frame in the same scope, for work that will be undone.
    pub fn push_tentative_frame(&mut self) {
        self.push_frame(self.scope(), self.level());
    }

    pub fn push_frame(&mut self, scope: ScopeId, level: Level) {
        self.frames.push(Frame {
            scope,
            level,
            first_entry: self.entries.next_id(),
            trail_length: self.trail.len(),
            has_equalities: false,
            contradiction: None,
            is_inaccessible: self.frames.last().is_some_and(|outer| outer.is_inaccessible),
            may_change: self.frames.last().is_some_and(|outer| outer.may_change),
        });
    }

    pub fn pop_frame(&mut self, store: &Store) {
        let frame = self.frames.pop().expect("a scope is left only after it was entered");
        while self.trail.len() > frame.trail_length {
            match self.trail.pop() {
                Some(Change::Added(id)) => {
                    self.set_active(store, id, false);
                    if let Constraint::Dictionary(it) = self.entries[id].item {
                        self.by_class.pop(store, it.constraint);
                    }
                }
                Some(Change::Removed(id)) => self.set_active(store, id, true),
                Some(Change::Watched(var)) => drop(self.watchers.entry(var).or_default().pop()),
                None => break,
            }
        }
        self.entries.truncate(frame.first_entry);
        self.version += 1;
    }

    pub fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("constraints are solved inside a scope")
    }

    #[inline]
    pub fn version(&self) -> u64 {
        self.version
    }

    #[inline]
    pub fn retractions(&self) -> u64 {
        self.retractions
    }

    #[inline]
    pub fn counts(&self) -> Counts {
        self.counts
    }

    pub fn level(&self) -> Level {
        self.frames.last().map_or(Level::OUTERMOST, |frame| frame.level)
    }

    /// Notes that something false follows from `given`. It is never used as a rule, so nothing
    /// follows from it in turn. That is GHC's choice: inaccessible code is still checked.
    pub fn contradict(&mut self, given: Option<GivenId>) {
        let frame = self.frame();
        (frame.has_equalities, frame.is_inaccessible) = (true, true);
        frame.contradiction = frame.contradiction.or(given);
    }

    pub fn is_inaccessible(&self) -> bool {
        self.frames.last().is_some_and(|frame| frame.is_inaccessible)
    }

    pub fn contradiction(&self) -> Option<GivenId> {
        self.frames.last()?.contradiction
    }

    /// A given whose unfolding feeds itself.
    pub fn loopy_given(&self) -> Option<GivenId> {
        self.suspended(Flavour::Given).find_map(|(_, equality)| equality.lineage.given)
    }

    pub fn scope(&self) -> ScopeId {
        self.frames.last().map_or(ScopeId::OUTERMOST, |frame| frame.scope)
    }

    /// The equality whose left side is `lhs`.
    #[inline]
    pub fn rule_for(&self, lhs: Type) -> Option<Equality> {
        self.equality(*self.by_left_side.get(&lhs)?)
    }

    pub fn dictionary_for(&self, constraint: Type) -> Option<Dictionary> {
        self.dictionary(*self.dictionaries.get(&constraint)?)
    }

    pub fn dictionaries_of(&self, class: TyCon) -> impl Iterator<Item = Dictionary> {
        self.by_class.of_class(class).iter().filter_map(|&id| self.dictionary(id))
    }

    /// With the given `C [a]`, the wanted `C [?x]` must wait: `?x` may become `a`, and the premises
    /// of an instance may be unprovable.
    pub fn has_rival_given(&self, store: &mut Store, wanted: Type) -> bool {
        !store.axioms.licence.ignores_givens && self.could_be_given(store, wanted)
    }

    /// The same, whether or not `IncoherentInstances` says to ignore such a given.
    pub fn could_be_given(&self, store: &mut Store, wanted: Type) -> bool {
        let is_open = store.has(wanted, Flags::FLEX);
        let View::Con(class, _) = store.view(wanted) else { return false };
        if !is_open && self.counts.open_dictionaries == 0 {
            return false;
        }
        let near = self.by_class.near(store, class, wanted).into_iter().flatten();
        near.filter_map(|&id| self.dictionary(id)).any(|given| {
            store.spend(1);
            (is_open || store.has(given.constraint, Flags::FLEX))
                && Unifier::new(Bindable::Flexibles).classify(store, &[given.constraint], &[wanted])
                    == Unifiability::Unifiable
        })
    }

    pub fn active(&self) -> impl Iterator<Item = Constraint> {
        self.entries.iter().filter(|it| it.1.is_active).map(|it| it.1.item)
    }

    /// The active equalities that the innermost frame added.
    pub fn own_equalities(&mut self) -> Vec<Equality> {
        let own = self.frame().first_entry.index()..self.entries.next_id().index();
        own.filter_map(|index| self.equality(EntryId::from_index(index))).collect()
    }

    /// Those that have unfolded least come first.
    pub fn suspended(&self, flavour: Flavour) -> impl Iterator<Item = (EntryId, Equality)> {
        self.suspended[flavour as usize]
            .iter()
            .filter_map(|&(_, id)| Some((id, self.equality(id)?)))
    }

    pub fn has_suspended(&self, flavour: Flavour) -> bool {
        !self.suspended[flavour as usize].is_empty()
    }

    pub fn equality(&self, id: EntryId) -> Option<Equality> {
        match self.entries[id] {
            Entry { item: Constraint::Equality(equality), is_active: true, .. } => Some(equality),
            _ => None,
        }
    }

    fn dictionary(&self, id: EntryId) -> Option<Dictionary> {
        match self.entries[id] {
            Entry { item: Constraint::Dictionary(dictionary), is_active: true, .. } => {
                Some(dictionary)
            }
            _ => None,
        }
    }

    pub fn insert(&mut self, store: &Store, item: Constraint) -> EntryId {
        let id = self.entries.push(Entry { item, is_active: false, is_suspended: false });
        self.set_active(store, id, true);
        self.trail.push(Change::Added(id));
        if let Constraint::Dictionary(it) = item {
            self.by_class.push(store, it.constraint, id);
        }
        let watched = match item {
            Constraint::Equality(equality) if store.is_variable(equality.lhs) => return id,
            Constraint::Equality(equality) => equality.lhs,
            Constraint::Dictionary(dictionary) => dictionary.constraint,
        };
        store.find_variable(watched, Flags::VARIABLE, |var| {
            self.watchers.entry(var).or_default().push(id);
            self.trail.push(Change::Watched(var));
            false
        });
        id
    }

    pub fn suspend(&mut self, id: EntryId) {
        self.entries[id].is_suspended = true;
        self.retractions += 1;
        self.file_suspended(id);
    }

    /// Keeps `suspended` to the entries that are active.
    fn file_suspended(&mut self, id: EntryId) {
        if let Entry { item: Constraint::Equality(equality), is_active, is_suspended: true } =
            self.entries[id]
        {
            let set = &mut self.suspended[equality.flavour() as usize];
            let key = (equality.lineage.generation, id);
            if is_active {
                set.insert(key)
            } else {
                set.remove(&key)
            };
        }
    }

    pub fn remove(&mut self, store: &Store, id: EntryId) {
        self.set_active(store, id, false);
        self.trail.push(Change::Removed(id));
    }

    /// Takes out the entries that the new variable equality `rule` can rewrite.
    ///
    /// A wanted never rewrites a given: that would assume what is to be proved.
    pub fn kick_out(&mut self, store: &Store, rule: &Equality, mut wake: impl FnMut(Constraint)) {
        let first_own = self.frame().first_entry;
        for id in self.watchers.get(&rule.lhs).cloned().unwrap_or_default() {
            let Entry { mut item, is_active, .. } = self.entries[id];
            if !is_active || (item.is_given() && !rule.is_given()) {
                continue;
            }
            self.remove(store, id);
            // News from an inner scope is no sign of an unfolding that feeds itself.
            if let Constraint::Equality(equality) = &mut item
                && id < first_own
            {
                equality.lineage.generation = 0;
            }
            wake(item);
        }
    }

    fn set_active(&mut self, store: &Store, id: EntryId, is_active: bool) {
        self.entries[id].is_active = is_active;
        self.file_suspended(id);
        let (map, key) = match self.entries[id].item {
            Constraint::Equality(equality) => {
                self.version += 1;
                self.retractions += u64::from(!is_active);
                self.counts.count(store, equality.lhs, if is_active { 1 } else { -1 });
                (&mut self.by_left_side, equality.lhs)
            }
            Constraint::Dictionary(Dictionary { constraint, .. }) => {
                let is_open = u32::from(store.has(constraint, Flags::FLEX));
                let count = &mut self.counts.open_dictionaries;
                *count = if is_active { *count + is_open } else { *count - is_open };
                (&mut self.dictionaries, constraint)
            }
        };
        if is_active {
            map.insert(key, id)
        } else {
            map.remove(&key)
        };
    }
}

impl Counts {
    fn count(&mut self, store: &Store, lhs: Type, change: i32) {
        let add = |count: &mut u32| *count = count.wrapping_add_signed(change);
        if store.is_variable(lhs) {
            return add(&mut self.variables);
        }
        add(&mut self.families);
        if !store.has(lhs, Flags::VARIABLE) {
            add(&mut self.ground_families);
        }
    }
}
