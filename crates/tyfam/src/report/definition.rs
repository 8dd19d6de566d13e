//! The values and types that a program defines or imports.

use tyfam_base::text::prefix_form;
use tyfam_infer::{TypeName, Value};
use tyfam_resolve::tree::Builtin;
use tyfam_types::{Printer, Quantifiers, Sort, Store, Style, Type, View};

use super::Report;
use crate::Span;
use crate::source::located;

/// A variable, constructor, field or method, with its type.
#[derive(Clone, Copy)]
pub struct Binding<'r> {
    report: &'r Report,
    value: &'r Value,
}

/// A data type, synonym, family or class.
#[derive(Clone, Copy)]
pub struct TypeDefinition<'r> {
    report: &'r Report,
    name: TypeName,
}

/// What a [`TypeDefinition`] defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeSort {
    /// A `data` or `newtype` declaration.
    Data,
    /// A data family.
    DataFamily,
    /// A data constructor, used as a type.
    Promoted,
    /// A class.
    Class,
    /// A `type` declaration.
    Synonym,
    /// A type family, open or closed.
    Family,
}

impl Report {
    /// The top-level variables that have a type, in source order.
    pub fn bindings(&self) -> impl ExactSizeIterator<Item = Binding<'_>> {
        self.module().interface.bindings.iter().map(|value| Binding { report: self, value })
    }

    /// The other values: constructors, fields, methods, and the functions of imports and of the library. There are none
    /// without [`Options::index`](crate::Options::index).
    pub fn members(&self) -> impl ExactSizeIterator<Item = Binding<'_>> {
        let others = self
            .program
            .modules
            .iter()
            .enumerate()
            .filter(|it| it.0 != self.file && !self.program.catalogue.members.is_empty());
        let all = self
            .program
            .catalogue
            .members
            .iter()
            .chain(others.flat_map(|it| &it.1.interface.bindings));
        let seen = all.filter(|it| self.sees(it.span)).map(|value| Binding { report: self, value });
        seen.collect::<Vec<_>>().into_iter()
    }

    /// The types, families and classes of the program and of the built-in modules that it uses.
    pub fn types(&self) -> impl ExactSizeIterator<Item = TypeDefinition<'_>> {
        let seen = self.program.catalogue.types.iter().filter(|it| self.sees(it.span));
        seen.map(|&name| TypeDefinition { report: self, name }).collect::<Vec<_>>().into_iter()
    }
}

impl<'r> Binding<'r> {
    /// Its name. An operator has no brackets.
    pub fn name(self) -> &'r str {
        self.report.program.names.text(self.value.name)
    }

    /// Where it is bound, unless it is built in.
    pub fn span(self) -> Option<Span> {
        located(self.value.span)
    }

    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub(crate) fn builtin(self) -> Option<Builtin> {
        self.value.builtin
    }

    /// The type or class that declares it.
    #[cfg(feature = "cli")]
    pub(crate) fn parent(self) -> Option<TypeDefinition<'r>> {
        self.report.types().find(|it| Some(it.name.con) == self.value.parent)
    }

    /// Whether the program states its type.
    pub fn has_signature(self) -> bool {
        self.value.has_signature
    }

    /// Its type, as text that checks as its signature. Past 1 MB it is cut short with `…`.
    pub fn ty(self) -> String {
        let store = &mut *self.report.store();
        let &Value { ty, parent, quantifiers, .. } = self.value;
        let ty = if parent.is_some() { merge_quantifiers(store, ty) } else { ty };
        Printer::new(Style::Source).signature(store, ty, quantifiers)
    }

    /// The line `name :: type`, with brackets round an operator.
    pub fn signature(self) -> String {
        format!("{} :: {}", prefix_form(self.name()), self.ty())
    }
}

/// A method's type has one `forall` for its class and one of its own, but is written with one.
pub(super) fn merge_quantifiers(store: &mut Store, ty: Type) -> Type {
    let View::Forall(outer) = store.view(ty) else { return ty };
    let View::Forall(inner) = store.view(outer.body) else { return ty };
    let vars = [&store[outer.vars], &store[inner.vars]].concat();
    let context = [&store[outer.context], &store[inner.context]].concat();
    store.forall(&vars, &context, inner.body)
}

impl<'r> TypeDefinition<'r> {
    /// Its name. An operator has no brackets.
    pub fn name(self) -> &'r str {
        self.report.program.names.text(self.report.store().tycons[self.name.con].name)
    }

    /// Where it is declared, unless it is built in.
    pub fn span(self) -> Option<Span> {
        located(self.name.span)
    }

    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub(crate) fn builtin(self) -> Option<Builtin> {
        self.name.builtin
    }

    /// What it defines.
    pub fn sort(self) -> TypeSort {
        match self.report.store().tycons[self.name.con].sort {
            Sort::Data => TypeSort::Data,
            Sort::DataFamily => TypeSort::DataFamily,
            Sort::Promoted => TypeSort::Promoted,
            Sort::Class => TypeSort::Class,
            Sort::Synonym => TypeSort::Synonym,
            Sort::Family => TypeSort::Family,
        }
    }

    /// Its kind.
    pub fn kind(self) -> String {
        let store = &mut *self.report.store();
        let kind = store.zonk(store.tycons[self.name.con].kind);
        Printer::new(Style::Source).signature(store, kind, Quantifiers::Implicit)
    }

    /// Whether a theory of the solver knows it.
    #[cfg(feature = "cli")]
    pub(crate) fn is_intrinsic(self) -> bool {
        self.report.store().tycons[self.name.con].intrinsic.is_some()
    }

    /// Of its visible arguments. They are known only if the program has `Coercible`.
    #[cfg(feature = "cli")]
    pub(crate) fn roles(self) -> Vec<tyfam_base::Role> {
        let (store, con) = (self.report.store(), self.name.con);
        let all = store.axioms.roles.get(con).into_iter().flatten();
        all.skip(store.tycons[con].invisible).copied().collect()
    }

    /// Its constructors and fields, or its methods, out of [`Report::members`].
    pub fn members(self) -> impl Iterator<Item = Binding<'r>> {
        self.report.members().filter(move |member| member.value.parent == Some(self.name.con))
    }

    /// The equations of a family, such as `F [a] = a`, in the order written.
    pub fn equations(self) -> Vec<String> {
        let store = &*self.report.store();
        let ids = store.axioms.families.get(self.name.con).map_or(&[][..], |it| &it.equations);
        let print = |&id| {
            let (equation, mut printer) = (store.axioms.equations[id], Printer::new(Style::Source));
            printer.reserve(store, equation.lhs);
            format!("{} = {}", printer.ty(store, equation.lhs), printer.ty(store, equation.rhs))
        };
        ids.iter().filter(|&&id| store.axioms.sees_equation(id)).map(print).collect()
    }

    /// The instances of a class, or those for a data type, such as `Eq a => Eq [a]`.
    pub fn instances(self) -> Vec<String> {
        let store = &mut *self.report.store();
        // The axioms of newtypes are filed as instances of `Coercible`.
        let instances =
            store.axioms.visible_instances().filter(|it| store.as_intrinsic(it.head).is_none());
        let own: Vec<_> = instances.filter(|it| self.heads(store, it.head)).cloned().collect();
        let print = |instance: tyfam_types::Instance| {
            let ty = store.forall(&[], &instance.context, instance.head);
            Printer::new(Style::Source).signature(store, ty, Quantifiers::Implicit)
        };
        own.into_iter().map(print).collect()
    }

    /// Whether this is the outermost constructor of `constraint` or of one of its arguments.
    fn heads(self, store: &Store, constraint: Type) -> bool {
        let is_own =
            |&ty: &Type| matches!(store.view(ty), View::Con(con, _) if con == self.name.con);
        is_own(&constraint) || store[store.children(constraint)].iter().any(is_own)
    }
}
