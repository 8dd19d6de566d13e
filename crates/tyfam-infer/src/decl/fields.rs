//! The selectors of record fields.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic};
use tyfam_resolve::tree::{DataDef, ValueId};
use tyfam_types::{Type, Types};

use crate::checker::Checker;
use crate::environment::{Constructor, DataId, Entry, Variable};

impl<'a> Checker<'a> {
    pub(super) fn define_fields(&mut self, data: DataId, def: DataDef<'a>) {
        let mut selectors: FxHashMap<ValueId, Type> = FxHashMap::default();
        for syntax in def.constructors {
            let Entry::Ready(constructor) = self.env.constructors[syntax.id].clone() else {
                continue;
            };
            if constructor.labels.is_empty() {
                continue;
            }
            let (vars, result) = self.written_result(&constructor);
            for (position, &label) in constructor.labels.iter().enumerate() {
                self.env.field_owners.entry(label).or_default().push(syntax.id);
                self.env.field_positions.insert((syntax.id, label), position);
                let selector = self.store.function(result, constructor.fields[position]);
                match selectors.get(&label) {
                    Some(&first) => self.check_same_field(label, first, selector, syntax.span),
                    None => self.define_selector(label, &vars, selector),
                }
                selectors.entry(label).or_insert(selector);
                self.env.parents.insert(label, self.env.data_types[data].con);
            }
        }
    }

    /// The result of a constructor as it was written, and those of its variables that occur there.
    fn written_result(&mut self, constructor: &Constructor) -> (Types, Type) {
        let (mut vars, mut result) = (Types::new(), constructor.ty);
        if let Some(scheme) = self.as_scheme(result) {
            (vars, result) = (self.store.copy(scheme.vars), scheme.body);
        }
        while let Some((_, rest)) = self.store.split_function(result) {
            result = rest;
        }
        let visible: FxHashSet<Type> = self.store.free_variables(&[result]).into_iter().collect();
        vars.retain(|var| visible.contains(var));
        (vars, result)
    }

    fn define_selector(&mut self, label: ValueId, vars: &[Type], selector: Type) {
        if self.store.free_variables(&[selector]).len() > vars.len() {
            self.env.values[label] = Entry::Ready(Variable::HiddenField);
        } else {
            let ty = self.store.forall(vars, &[], selector);
            self.env.bind(label, ty, true);
        }
    }

    fn check_same_field(
        &mut self,
        label: ValueId,
        first: Type,
        second: Type,
        span: tyfam_base::Span,
    ) {
        if !self.is_renaming(first, second) {
            let (first, second) = (self.show(first), self.show(second));
            let message =
                format!("the constructors disagree on the field `{}`", self.value_name(label));
            let error = Diagnostic::new(Code::Record, span, message)
                .label(format!("here it selects `{second}`"))
                .related(self.names.values[label].span, format!("here it selects `{first}`"));
            self.report(error);
        }
    }
}
