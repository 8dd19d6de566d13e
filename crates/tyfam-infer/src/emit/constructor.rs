//! The two uses of a data constructor: taking a value apart, and building one.

use tyfam_base::Span;
use tyfam_types::{Type, Types, View};

use super::Emitter;
use crate::globals::Constructor;
use crate::result::{Expectation, Need, ScopeKind, Step, Subject};

impl Emitter<'_, '_> {
    /// Con: the scrutinee is `T us`; and what follows sits inside `forall existentials. context =>`.
    /// Leaves `fields` in terms of those.
    pub fn match_constructor(
        &mut self,
        constructor: &Constructor,
        scrutinee: Expectation,
        span: Span,
        fields: &mut [Type],
    ) {
        let universals = self.universals(constructor, scrutinee, span);
        self.derivation.record_all(Step::Type, &universals);
        if constructor.is_vanilla() {
            return self.store.substitute_all(&constructor.vars, &universals, fields);
        }
        self.open_scope(span, ScopeKind::Pattern(constructor.name));
        let mut types: Types = fields.iter().chain(&constructor.context).copied().collect();
        let level = self.level;
        let vars = self.store.open(&constructor.vars, &mut types, |store, at, var| {
            universals
                .get(at)
                .copied()
                .unwrap_or_else(|| store.new_rigid(var.name, var.kind, level, var.role))
        });
        let (opened, givens) = types.split_at(fields.len());
        fields.copy_from_slice(opened);
        self.store.seal(&vars[universals.len()..]);
        self.assume(&vars[universals.len()..], givens);
    }

    fn universals(
        &mut self,
        constructor: &Constructor,
        scrutinee: Expectation,
        span: Span,
    ) -> Types {
        let (vars, known) =
            (&constructor.vars[..constructor.universals], self.store.shallow(scrutinee.ty));
        if let (View::Con(con, args), View::Con(parent, params)) =
            (self.store.view(known), self.store.view(constructor.parent))
            && con == parent
            && self.store[params] == *vars
        {
            return self.store.copy(args);
        }
        let mut parent = [constructor.parent];
        let universals = self.freshen(vars, &mut parent);
        self.unify(span, Subject::Pattern, parent[0], scrutinee);
        universals
    }

    /// Instantiates a constructor, and with it `fields`. Returns the type that it builds.
    pub fn construct(&mut self, constructor: &Constructor, span: Span, fields: &mut Types) -> Type {
        let count = fields.len();
        fields.extend(constructor.context.iter().copied().chain([constructor.parent]));
        let types = self.freshen(&constructor.vars, fields);
        let built = fields.pop().expect("the parent was pushed");
        self.supply(&types, &fields[count..], span, Need::Use(constructor.name));
        fields.truncate(count);
        built
    }
}
