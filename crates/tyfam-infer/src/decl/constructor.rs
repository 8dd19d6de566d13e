//! Data constructors. A GADT's refined result becomes equalities in its context:
//!
//! ```text
//! Pair :: Term a -> Term b -> Term (a, b)      as written, and as an expression
//! Pair :: forall t a b. t ~ (a, b) => Term a -> Term b -> Term t      as a pattern
//! ```

use rustc_hash::FxHashSet;
use tyfam_base::Span;
use tyfam_resolve::tree::{self, DataDef};
use tyfam_types::{RigidRole, Type, Types};

use super::Declarer;
use crate::globals::{Constructor, DataId, DataType, Entry};
use crate::kinds::Binders;
use crate::result::{Checks, DeclarationFault};

/// `forall vars. context => fields -> result`, where the result is absent outside GADT syntax.
struct Written {
    vars: Types,
    context: Types,
    fields: Types,
    result: Option<Type>,
}

/// The result of a constructor in the form `T universals`.
struct Refinement {
    universals: Types,
    equalities: Types,
}

impl<'a> Declarer<'_, 'a> {
    pub(super) fn constrain_constructors(&mut self, def: DataDef<'a>) {
        for constructor in def.constructors {
            _ = self.deeper(|this| this.written_constructor(constructor, Binders::Flexible));
        }
    }

    fn written_constructor(
        &mut self,
        syntax: &'a tree::Constructor<'a>,
        how: Binders,
    ) -> Checks<Written> {
        let vars = self.kinds().bind_quantifier(syntax.quantifier, how)?;
        let context = self.kinds().context(syntax.context)?;
        let fields = syntax.fields.iter().map(|it| self.kinds().check_type(&it.ty, Type::TYPE));
        let fields = fields.collect::<Checks<_>>()?;
        let result = syntax.result.map(|it| self.kinds().check_type(it, Type::TYPE)).transpose()?;
        Ok(Written { vars, context, fields, result })
    }

    fn closed_constructor(&mut self, syntax: &'a tree::Constructor<'a>) -> Checks<Written> {
        let mut written = self.written_constructor(syntax, Binders::Rigid)?;
        self.kinds().check_telescope(syntax.quantifier.explicit)?;
        let parts =
            written.context.iter_mut().chain(&mut written.fields).chain(&mut written.result);
        let mut parts: Vec<&mut Type> = parts.collect();
        let mut types: Types = parts.iter().map(|ty| **ty).collect();
        written.vars = self.kinds().quantify(&written.vars, &mut types, syntax.span)?;
        parts.iter_mut().zip(types).for_each(|(part, ty)| **part = ty);
        Ok(written)
    }

    pub(super) fn define_constructor(
        &mut self,
        data: DataId,
        syntax: &'a tree::Constructor<'a>,
        is_newtype: bool,
    ) -> Checks {
        let written = self.deeper(|this| this.closed_constructor(syntax))?;
        let parent = self.globals.data.types[data].clone();
        let (all, result, refinement) = match (written.result, syntax.result) {
            (Some(result), Some(syntax)) => {
                (written.vars.clone(), result, self.refine(&parent, result, syntax.span)?)
            }
            _ => {
                let all = parent.vars.iter().chain(&written.vars).copied().collect();
                (
                    all,
                    parent.head,
                    Refinement { universals: parent.vars.clone(), equalities: Types::new() },
                )
            }
        };
        let body = self.store.functions(&written.fields, result);
        let universal: FxHashSet<Type> = refinement.universals.iter().copied().collect();
        let existentials = written.vars.iter().filter(|var| !universal.contains(var));
        let constructor = Constructor {
            name: self.globals.names.constructors[syntax.id].name,
            data,
            ty: self.store.forall(&all, &written.context, body),
            vars: refinement.universals.iter().chain(existentials).copied().collect(),
            universals: refinement.universals.len(),
            parent: self.store.substitute(&parent.vars, &refinement.universals, parent.head),
            context: refinement.equalities.into_iter().chain(written.context).collect(),
            // One with the wrong number of fields is reported, and then counts as `data`.
            is_newtype: is_newtype && written.fields.len() == 1,
            is_infix: syntax.is_infix,
            banged: (0..syntax.fields.len()).filter(|&at| syntax.fields[at].has_bang).collect(),
            fields: written.fields,
            labels: syntax.fields.iter().filter_map(|field| field.name).collect(),
            strict: (0..syntax.fields.len()).filter(|&at| syntax.fields[at].strict).collect(),
        };
        self.expect_budget()?;
        if is_newtype {
            self.check_newtype(&constructor, syntax.span);
        }
        self.kinds().expect_no_custom_error(constructor.ty, syntax.span)?;
        self.check_later(constructor.ty, syntax.span, Some(constructor.name));
        self.globals.data.constructors[syntax.id] = Entry::Ready(Box::new(constructor));
        Ok(())
    }

    /// Each argument of `result` is a universal if it is a new variable, and otherwise equals one.
    fn refine(&mut self, parent: &DataType, result: Type, span: Span) -> Checks<Refinement> {
        let arguments = self.match_result(parent, result, span)?;
        let (mut universals, mut equalities) = (Types::new(), Types::new());
        let mut taken = FxHashSet::default();
        for (at, &argument) in arguments.iter().enumerate() {
            let param = *self.store.binder(parent.vars[at]);
            let kind = match self.store.has(param.kind, tyfam_types::Flags::RIGID) {
                true => self.store.substitute(&parent.vars[..at], &universals, param.kind),
                false => param.kind,
            };
            let plain = self.store.resolve(argument);
            let has_kind = self.store.resolved_kind(argument) == self.store.resolve(kind);
            if self.store.is_variable(plain) && has_kind && taken.insert(plain) {
                universals.push(plain);
            } else {
                let universal =
                    self.store.new_rigid(param.name, kind, self.level, RigidRole::Inferred);
                universals.push(universal);
                equalities.push(self.store.equality(universal, argument));
            }
        }
        Ok(Refinement { universals, equalities })
    }

    /// What `result` has in the place of each variable of `parent`.
    fn match_result(&mut self, parent: &DataType, result: Type, span: Span) -> Checks<Types> {
        let mut template = [parent.head];
        let arguments = self.store.freshen(&parent.vars, &mut template, self.level.deeper());
        if self.kinds().unify(template[0], result) {
            return Ok(arguments.into_iter().map(|it| self.store.zonk(it)).collect());
        }
        self.reject(span, DeclarationFault::ConstructorResult { result, head: parent.head })
    }

    /// A `newtype` is its one field at run time, so it can hold nothing else.
    fn check_newtype(&mut self, constructor: &Constructor, span: Span) {
        let fault = if constructor.fields.len() != 1 {
            DeclarationFault::NewtypeFields
        } else if !constructor.is_vanilla() {
            DeclarationFault::NewtypeContext
        } else if !constructor.strict.is_empty() {
            DeclarationFault::NewtypeStrict
        } else {
            return;
        };
        self.report(span, fault);
    }
}
