//! Promotion: a data constructor becomes a type, and its type becomes a kind.

use std::cmp::Ordering;

use tyfam_base::Span;
use tyfam_resolve::tree::{self, Con, ConId, TypeArg, TypeKind};
use tyfam_types::{Notation, Predicate, Store, TyCon, Type, Types};

use super::Kinds;
use super::annotation::{occurs_check_for, simple_kind};
use crate::globals::{Constructor, Entry};
use crate::result::{Checks, FaultKind, Feature, TypeFault};

impl Kinds<'_, '_> {
    pub(super) fn promote(&mut self, con: Con, span: Span) -> Checks<TyCon> {
        let id = match con {
            Con::Declared(id) => id,
            Con::Nil => return Ok(TyCon::NIL),
            Con::Cons => return Ok(TyCon::CONS),
            Con::Tuple(width) => {
                return Ok(self.store.tuple_con(Notation::PromotedTuple, width as usize));
            }
        };
        let Some(&promoted) = self.globals.types.promoted.get(&id) else {
            return self.refuse_promotion(id, span);
        };
        let needed = occurs_check_for(self.store, self.store.tycons[promoted].kind);
        self.written.occurs_check = self.written.occurs_check.max(needed);
        Ok(promoted)
    }

    /// A constructor whose promotion is unsupported may stand where its kind could never fit, as in
    /// `f :: Leaf -> Int`. That is a plain mistake, and its number of fields is enough to show it.
    pub(super) fn check_unpromoted(
        &mut self,
        head: &tree::Type<'_>,
        args: &[TypeArg<'_>],
        expected: Option<Type>,
    ) -> Checks {
        let TypeKind::Promoted(con @ Con::Declared(id), _) = head.kind else { return Ok(()) };
        let is_promoted = self.globals.types.promoted.contains_key(&id);
        let Some(constructor) = self.globals.constructor(con).filter(|_| !is_promoted) else {
            return Ok(());
        };
        let given = args.iter().filter(|arg| matches!(arg, TypeArg::Type(_))).count();
        let expected = expected.and_then(|kind| self.store.head_of(kind));
        let could_fit = match given.cmp(&constructor.fields.len()) {
            Ordering::Less => expected.is_none_or(|it| it == TyCon::ARROW),
            Ordering::Equal => {
                expected.is_none_or(|it| it == self.globals.data.types[constructor.data].con)
            }
            Ordering::Greater => false,
        };
        if could_fit {
            Ok(())
        } else {
            self.reject(head.span, TypeFault::MisplacedConstructor(constructor.name))
        }
    }

    /// Each constructor that can be promoted has been, as soon as its group was declared.
    fn refuse_promotion(&mut self, id: ConId, span: Span) -> Checks<TyCon> {
        let (name, data) = (self.globals.names.constructors[id].name, &self.globals.data);
        let fault = match &data.constructors[id] {
            _ if data.in_instances.contains(&id) => TypeFault::PromotedFromInstance(name).into(),
            Entry::Absent => return Err(self.faults.skip()),
            Entry::Ready(it) if !self.written.unfinished.contains(&data.types[it.data].con) => {
                promoted_kind(self.store, it).err().ok_or_else(|| self.faults.skip())?
            }
            Entry::Ready(_) | Entry::InProgress => TypeFault::EarlyUse(name).into(),
        };
        self.reject(span, fault)
    }
}

/// The kind variables and the kind of `constructor` as a type.
pub(crate) fn promoted_kind(
    store: &mut Store,
    constructor: &Constructor,
) -> Result<(Types, Type), FaultKind> {
    let Some(scheme) = store.as_scheme(constructor.ty) else {
        return Ok((Types::new(), simple_kind(store, constructor.ty)?));
    };
    let context = store.copy(scheme.context);
    if context.is_empty() {
        Ok((store.copy(scheme.vars), simple_kind(store, scheme.body)?))
    } else if context.iter().all(|&it| matches!(store.predicate(it), Predicate::Equal(..))) {
        Err(Feature::KindEqualities.into())
    } else {
        Err(TypeFault::PromotedWithContext(constructor.name).into())
    }
}
