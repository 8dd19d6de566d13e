//! Data constructors. In Core a refined result is an equality, which a wrapper supplies:
//!
//! ```text
//! TBool   :: forall t. t ~ Bool => Ty t
//! $WTBool :: Ty Bool
//! $WTBool = TBool @Bool {<Bool>}
//! ```

use tyfam_base::{Id, Span};
use tyfam_core::{self as core, Argument, ConstructorId, Definition, Expr, Item, Name, Step, Term};
use tyfam_infer::globals::{Constructor, DataId};
use tyfam_resolve::tree::Con;
use tyfam_types::{Predicate, Type, Types};

use crate::build::Place;
use crate::{Declaration, Elaboration, Subject};

impl Elaboration<'_, '_> {
    /// Adds the constructors that have been declared since the last result. Returns their wrappers.
    pub fn new_constructors(&mut self) -> Vec<Declaration> {
        let (globals, mut wrappers) = (self.found.globals, Vec::new());
        while let next = DataId::from_index(self.names.last_data.map_or(0, |it| it.index() + 1))
            && let Some(data) = globals.data.types.get(next)
        {
            self.names.last_data = Some(next);
            let all =
                data.constructors.iter().filter_map(|&con| Some((con, globals.constructor(con)?)));
            wrappers.extend(
                all.filter_map(|(con, constructor)| self.add_constructor(con, constructor)),
            );
        }
        wrappers
    }

    fn add_constructor(&mut self, con: Con, constructor: &Constructor) -> Option<Declaration> {
        let body = self.store.functions(&constructor.fields, constructor.parent);
        let ty = self.freezer.scheme(self.store, &constructor.vars, &constructor.context, body);
        let Constructor { name, universals, is_newtype, .. } = *constructor;
        self.names.constructors.insert(
            con,
            self.freezer.program.constructors.push(core::Constructor {
                name,
                ty,
                universals,
                is_newtype,
            }),
        );
        let written = self.ty(constructor.ty);
        if self.types().are_equal(ty, written) {
            return None;
        }
        let (var, term) = (
            self.new_var(Name::Wrapper(name), written, Place::TopLevel),
            self.wrapper(con, constructor),
        );
        self.names.wrappers.insert(con, var);
        let span = if let Con::Declared(id) = con {
            self.found.globals.names.constructors[id].span
        } else {
            Span::NOWHERE
        };
        Some(Declaration {
            span,
            subject: Subject::Wrapper(con),
            items: Some(vec![Item::Value(Definition { var, term })]),
        })
    }

    /// The context of a constructor is an equality for each refined universal, and then the written one.
    fn wrapper(&mut self, con: Con, constructor: &Constructor) -> Term {
        let scheme = self.store.as_scheme(constructor.ty);
        let (vars, written) = scheme.map_or(Default::default(), |it| {
            (self.store.copy(it.vars), self.store.copy(it.context))
        });
        let (mut types, mut proofs): (Types, Vec<Argument>) =
            (constructor.vars.clone(), Vec::new());
        for &equality in &constructor.context[..constructor.context.len() - written.len()] {
            let Predicate::Equal(universal, index) = self.store.predicate(equality) else {
                unreachable!("it refines the result")
            };
            types.iter_mut().filter(|it| **it == universal).for_each(|it: &mut Type| *it = index);
            let reflexivity = Step::Refl(self.ty(index));
            proofs.push(Argument::Evidence(self.freezer.step(reflexivity)));
        }
        let (vars, context) = (self.type_binders(&vars), self.evidence_binders(&written));
        let (function, arguments) = (
            self.constructor(con),
            [self.type_arguments(&types), proofs, self.arguments(&context)].concat(),
        );
        let body = self.apply(function, &arguments);
        self.lambda(&[vars, context].concat(), body)
    }

    pub fn constructor_id(&self, con: Con) -> ConstructorId {
        self.names.constructors[&con]
    }

    pub fn constructor(&mut self, con: Con) -> Term {
        self.term(Expr::Constructor(self.constructor_id(con)))
    }

    pub fn constructor_as_written(&mut self, con: Con) -> Term {
        match self.names.wrappers.get(&con) {
            Some(&wrapper) => self.term(Expr::Var(wrapper)),
            None => self.constructor(con),
        }
    }
}
