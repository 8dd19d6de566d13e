//! A family that is stuck on an unknown, which nothing determines:
//!
//! ```text
//! roundTrip x = list (insert x empty)      -- which collection?
//! ```

use tyfam_types::{Flags, Predicate, Type};

use crate::draft::Draft;
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Need, Reason};

const MOST_CANDIDATES: usize = 8;

impl Draft<'_, '_, '_> {
    /// An unknown in `predicate`, and a type for it with which that would hold.
    pub fn missing_choice(&mut self, predicate: Predicate) -> Option<(Type, Type)> {
        let sides: Vec<Type> = predicate.types().collect();
        let mut unknowns = self.store.free_variables(&sides);
        unknowns.retain(|&var| self.store.as_flex(var).is_some());
        let mut candidates = Vec::new();
        for &side in &sides {
            if self.store.is_family(side) {
                candidates.extend(&self.store[self.store.children(side)]);
            }
        }
        candidates.extend(
            self.scopes.iter().flat_map(|&it| &self.store.scopes[it].skolems).take(MOST_CANDIDATES),
        );
        candidates.retain(|&ty| !self.store.has(ty, Flags::FLEX) && !self.is_unknown(ty));
        for var in unknowns.into_iter().rev().take(2) {
            for &ty in candidates.iter().take(MOST_CANDIDATES) {
                let kinds = (self.store.kind_of(var), self.store.kind_of(ty));
                let chosen = predicate.map(|side| self.choose(side, var, ty));
                if self.could_match(kinds.0, kinds.1) && self.would_hold(chosen, &[]) {
                    return Some((var, ty));
                }
            }
        }
        None
    }

    /// `ty` with `value` for the unknown `var`, and for its kind if that is unknown too.
    pub fn choose(&mut self, ty: Type, var: Type, value: Type) -> Type {
        let (unknown, kind) = (self.store.resolved_kind(var), self.store.resolved_kind(value));
        let ty = self.store.replace_subterm(ty, var, value);
        match self.store.as_flex(unknown) {
            Some(_) => self.store.replace_subterm(ty, unknown, kind),
            None => ty,
        }
    }

    /// Asks for the type of `var`, perhaps `meant`. Labels the uses among `all` that leave it open.
    pub fn ask_for_choice(&mut self, var: Type, meant: Option<Type>, all: &[Failure]) -> String {
        let shown = self.ty(var);
        let mut uses =
            all.iter().take(64).filter_map(|it| match (it.cause.reason, it.wanted.predicate) {
                (
                    Reason::Constraint { need: Need::Use(name), .. },
                    Predicate::Holds(constraint),
                ) => self.store.mentions(constraint, var).then_some((it.cause.span, name)),
                _ => None,
            });
        if let Some((span, name)) = uses.next_back().filter(|it| !self.is_marked(it.0)) {
            let text = format!("`{}` is used at an unknown type {shown}", self.text(name));
            self.related(span, text);
        }
        let Some(meant) = meant else {
            return format!("Nothing determines {shown}. Fix it with an annotation or `@`.");
        };
        let name = self.plain(meant);
        let advice = format!(
            "Nothing determines {shown}. If it is meant to be `{name}`, say so with an annotation or `@`."
        );
        let first = self.store.free_variables(&[meant]).first().copied();
        let step = first.and_then(|var| {
            let name = self.plain(var);
            Some((self.bring_into_scope(var, &name)?, name))
        });
        match step {
            Some((step, name)) => format!("{advice}\nTo mention `{name}` there, {step}"),
            None => advice,
        }
    }
}
