//! Promotion: a data constructor becomes a type, and its type becomes a kind.

use tyfam_base::{Code, Span};
use tyfam_resolve::tree::{Con, ConId, Tick};
use tyfam_types::{Notation, Predicate, Sort, TyCon, TyConInfo, Type, Types};

use crate::checker::{Checker, Checks};
use crate::environment::Entry;

impl Checker<'_> {
    pub(super) fn promote(&mut self, con: Con, tick: Tick, span: Span) -> Checks<TyCon> {
        let id = match con {
            Con::Declared(id) => id,
            Con::Nil => return Ok(TyCon::NIL),
            Con::Cons => return Ok(TyCon::CONS),
            Con::Tuple(width) => {
                return Ok(self.store.declare_tuple(Notation::PromotedTuple, width as usize));
            }
        };
        let promoted = match self.env.promoted.get(&id) {
            Some(&promoted) => promoted,
            None => self.declare_promoted(id, span)?,
        };
        if tick == Tick::Written && !self.builtins.is_loading {
            self.store.define().tycons[promoted].notation = Notation::TickedName;
        }
        Ok(promoted)
    }

    fn declare_promoted(&mut self, id: ConId, span: Span) -> Checks<TyCon> {
        self.check_promotable(id, span)?;
        let constructor = self.lookup_constructor(Con::Declared(id))?;
        let (mut vars, mut body) = (Types::new(), constructor.ty);
        if let Some(scheme) = self.as_scheme(constructor.ty) {
            self.expect_no_context(&self.store.copy(scheme.context), id, span)?;
            (vars, body) = (self.store.copy(scheme.vars), scheme.body);
        }
        let body = self.expect_simple_kind(body, span)?;
        let kind = self.store.forall(&vars, &[], body);
        let mut info = TyConInfo::new(constructor.name, Sort::Promoted, kind);
        info.invisible = vars.len();
        info.fixity = self.env.constructor_fixities.get(&id).copied().unwrap_or(info.fixity);
        let promoted = self.store.define().tycons.push(info);
        self.env.promoted.insert(id, promoted);
        Ok(promoted)
    }

    fn check_promotable(&mut self, id: ConId, span: Span) -> Checks {
        let name = self.names.constructors[id].name;
        if self.env.instance_constructors.contains(&id) {
            let name = self.text(name);
            let message =
                format!("`{name}` comes from a data instance, so it cannot be used as a type");
            return self.error(Code::Kind, span, message);
        }
        let is_early = match &self.env.constructors[id] {
            Entry::Ready(it) => self.env.unfinished.contains(&self.env.data_types[it.data].con),
            entry => matches!(entry, Entry::InProgress),
        };
        if is_early { Err(self.explain_early_use(name, span)) } else { Ok(()) }
    }

    fn expect_no_context(&mut self, context: &[Type], id: ConId, span: Span) -> Checks {
        if context.is_empty() {
            return Ok(());
        }
        if context.iter().all(|&it| matches!(self.store.predicate(it), Predicate::Equal(..))) {
            return self.unsupported(span, "kind equalities");
        }
        let name = self.text(self.names.constructors[id].name);
        let message = format!("`{name}` has a class context, so it cannot be used as a type");
        self.error(Code::Kind, span, message)
    }
}
