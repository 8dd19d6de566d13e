//! The selectors of record fields.

use rustc_hash::{FxHashMap, FxHashSet};

use tyfam_resolve::tree::{Con, DataDef, ValueId};
use tyfam_types::{Type, Types};

use super::Declarer;
use crate::globals::{Constructor, DataId, Variable};
use crate::result::DeclarationFault;
use crate::validity::is_renaming;

impl<'a> Declarer<'_, 'a> {
    pub(super) fn define_fields(&mut self, data: DataId, def: DataDef<'a>) {
        let mut selectors: FxHashMap<ValueId, Type> = FxHashMap::default();
        for syntax in def.constructors {
            let constructor = self.globals.constructor(Con::Declared(syntax.id));
            let Some(constructor) = constructor.filter(|it| !it.labels.is_empty()).cloned() else {
                continue;
            };
            let (vars, result) = self.written_result(&constructor);
            for (position, &label) in constructor.labels.iter().enumerate() {
                self.globals.data.field_owners.entry(label).or_default().push(syntax.id);
                self.globals.data.field_positions.insert((syntax.id, label), position);
                let selector = self.store.function(result, constructor.fields[position]);
                match selectors.get(&label) {
                    Some(&first) => self.check_same_field(label, first, selector, syntax.span),
                    None => self.define_selector(label, &vars, selector),
                }
                selectors.entry(label).or_insert(selector);
                self.globals.values.parents.insert(label, self.globals.data.types[data].con);
            }
        }
    }

    /// The result of a constructor as it was written, and those of its variables that occur there.
    fn written_result(&mut self, constructor: &Constructor) -> (Types, Type) {
        let scheme = self.store.as_scheme(constructor.ty);
        let mut vars = scheme.map_or_else(Types::new, |it| self.store.copy(it.vars));
        let result = constructor.written_result(self.store);
        let visible: FxHashSet<Type> = self.store.free_variables(&[result]).into_iter().collect();
        vars.retain(|var| visible.contains(var));
        (vars, result)
    }

    fn define_selector(&mut self, label: ValueId, vars: &[Type], selector: Type) {
        if self.store.free_variables(&[selector]).len() > vars.len() {
            self.globals.values.set(label, Variable::HiddenField);
        } else {
            let ty = self.store.forall(vars, &[], selector);
            self.globals.values.set(label, Variable::Typed(ty));
        }
    }

    fn check_same_field(
        &mut self,
        label: ValueId,
        first: Type,
        second: Type,
        span: tyfam_base::Span,
    ) {
        if !is_renaming(self.store, self.solvers, first, second) {
            self.report(span, DeclarationFault::FieldTypes { field: label, first, second });
            self.globals.values.set(label, Variable::Absent);
        }
    }
}
