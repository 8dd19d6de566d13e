//! Data types and the instances of data families.

use tyfam_base::Span;
use tyfam_resolve::tree::{self, Con, DataDef};
use tyfam_types::{RigidRole, Sort, TyConInfo, Type, Types};

use super::Declarer;
use super::header::Header;
use super::instance::InstanceType;
use crate::globals::DataType;
use crate::kinds::Binders;
use crate::result::{Checks, DeclarationFault};

impl<'a> Declarer<'_, 'a> {
    pub(super) fn data_declaration(&mut self, header: &Header<'a>, def: DataDef<'a>) -> Checks {
        let vars = header.all_params();
        let head = self.store.con(header.con, &vars);
        let data =
            self.data_type(vars, head, def, self.globals.names.types[header.decl.id].span)?;
        self.define_data(data, def, header.decl.span);
        Ok(())
    }

    pub(super) fn data_family(&mut self, header: &Header<'a>) -> Checks {
        let mut kind = header.result;
        while let Some((_, result)) = self.store.split_function(kind) {
            kind = result;
        }
        match self.store.is_variable(kind) {
            true => Ok(()),
            false => self.expect_data_kind(kind, self.globals.names.types[header.decl.id].span),
        }
    }

    fn expect_data_kind(&mut self, kind: Type, span: Span) -> Checks {
        if self.store.shallow(kind) == Type::TYPE {
            return Ok(());
        }
        self.reject(span, DeclarationFault::DataKind(kind))
    }

    /// Applies `head` to more variables until it has kind `Type`.
    fn data_type(
        &mut self,
        mut vars: Types,
        head: Type,
        def: DataDef<'a>,
        span: Span,
    ) -> Checks<DataType> {
        let mut kind = self.store.kind_of(head);
        let mut args = self.store.copy(self.store.children(head));
        while let Some((argument, result)) = self.store.split_function(kind) {
            let var = self.store.new_rigid(None, argument, self.level, RigidRole::Specified);
            vars.push(var);
            args.push(var);
            kind = result;
        }
        self.expect_data_kind(kind, span)?;
        let con = self.store.head_of(head).expect("the head applies the declared constructor");
        let head = self.store.con(con, &args);
        let constructors = def.constructors.iter().map(|it| Con::Declared(it.id)).collect();
        Ok(DataType {
            con,
            vars,
            head,
            constructors,
            module: self.store.axioms.visibility.current(),
        })
    }

    fn define_data(&mut self, data: DataType, def: DataDef<'a>, span: Span) {
        let data = self.globals.data.add(data);
        if def.newtype && def.constructors.len() != 1 {
            self.report(span, DeclarationFault::NewtypeConstructors);
        }
        for constructor in def.constructors {
            _ = self.define_constructor(data, constructor, def.newtype);
        }
        self.define_fields(data, def);
        self.postponed.derivings.extend(def.deriving.iter().map(|written| (data, written)));
    }

    pub(super) fn data_instance(
        &mut self,
        written: &'a tree::DataInstance<'a>,
        instance: Option<&InstanceType>,
    ) -> Checks {
        self.deeper(|this| {
            let data = this.deeper(|this| this.data_instance_head(written, instance))?;
            this.record_data_instance(&data, written.head.span)?;
            this.deeper(|this| this.define_data(data, written.def, written.span));
            Ok(())
        })
    }

    fn data_instance_head(
        &mut self,
        written: &'a tree::DataInstance<'a>,
        instance: Option<&InstanceType>,
    ) -> Checks<DataType> {
        let span = written.head.span;
        let mut left = self.left_side(&written.head, Sort::DataFamily, Binders::Rigid)?;
        self.check_placement(&left, instance, span)?;
        let kind = match written.result_kind {
            Some(kind) => self.kinds().prenex_kind(kind, Binders::Rigid)?.1,
            None => Type::TYPE,
        };
        let head = self.store.con(left.family, &left.args);
        self.kinds().expect_kind(span, (head, left.kind), kind)?;
        let known = self.faults.found.len();
        self.constrain_constructors(written.def);
        // The constructors are checked again, and will then report the same.
        self.faults.found.truncate(known);

        let vars = self.close_left_side(&mut left, span)?;
        // A synonym in a pattern may have dropped a variable.
        let implicit = written.head.quantifier.implicit.iter();
        left.explicit.extend(implicit.filter_map(|&id| self.written.variables.get(&id).copied()));
        self.check_bound(&vars, &left.explicit, span)?;
        let head = self.store.con(left.family, &left.args);
        self.data_type(vars, head, written.def, span)
    }

    /// Two instances of a data family may never overlap. So each is filed as an equation whose right
    /// side equals no other, where the check for conflicting equations finds it.
    fn record_data_instance(&mut self, data: &DataType, span: Span) -> Checks {
        let name = self.store.names.intern("..");
        let unique = self.store.define().tycons.push(TyConInfo::new(name, Sort::Data, Type::TYPE));
        let (args, rhs) =
            (self.store.copy(self.store.children(data.head)), self.store.con(unique, &[]));
        self.add_equation(data.con, &data.vars, &args, rhs, span)
    }
}
