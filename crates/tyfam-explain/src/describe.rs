//! Words for the types, scopes and declarations of a result.

use tyfam_base::Symbol;
use tyfam_base::text::prefix_form;
use tyfam_infer::globals::Constructor;
use tyfam_infer::result::{ScopeKind, Title};
use tyfam_infer::{Findings, Globals, Inferred, names_of};
use tyfam_resolve::tree::ValueId;
use tyfam_types::{FlexRole, Level, Predicate, Quantifiers, ScopeId, Store, Type};

use crate::draft::nearest_scopes;
use crate::printer;

pub struct Describer<'r, 'a> {
    pub(crate) globals: &'r Globals<'a>,
    pub(crate) inferred: &'r Inferred<'a>,
    pub(crate) store: &'r mut Store,
}

impl<'r, 'a> Describer<'r, 'a> {
    pub fn new(Findings { globals, inferred }: Findings<'r, 'a>, store: &'r mut Store) -> Self {
        Describer { globals, inferred, store }
    }

    pub(crate) fn found(&self) -> Findings<'r, 'a> {
        Findings { globals: self.globals, inferred: self.inferred }
    }

    pub(crate) fn text(&self, name: Symbol) -> &str {
        self.store.names.text(name)
    }

    pub(crate) fn value_name(&self, id: ValueId) -> &str {
        self.text(self.globals.names.values[id].name)
    }

    pub(crate) fn show(&mut self, ty: Type) -> String {
        let [shown] = self.show_in(ScopeId::OUTERMOST, [ty]);
        shown
    }

    /// Each variable has one name throughout, and the user's own keep theirs.
    pub fn show_in<const N: usize>(&mut self, scope: ScopeId, types: [Type; N]) -> [String; N] {
        let types = types.map(|ty| self.store.zonk(ty));
        let mut printer = self.printer_for(&nearest_scopes(self.store, scope), &types);
        types.iter().for_each(|&ty| printer.reserve(self.store, ty));
        types.map(|ty| printer.ty(self.store, ty))
    }

    /// `name :: ty`, for a closed type.
    pub(crate) fn signature(&mut self, name: &str, ty: Type, quantifiers: Quantifiers) -> String {
        let shown = printer().signature(self.store, ty, quantifiers);
        format!("{} :: {shown}", prefix_form(name))
    }

    /// Such as `eval`, `evens, odds` or `instance Show (T a)`.
    pub fn title(&mut self, title: Title<'a>) -> String {
        match title {
            Title::Types(group) => {
                let names =
                    group.iter().map(|decl| self.text(self.globals.names.types[decl.id].name));
                names.collect::<Vec<_>>().join(", ")
            }
            Title::Bindings(bindings) => {
                let names: Vec<_> = names_of(bindings).map(|name| self.value_name(name)).collect();
                if names.is_empty() { "_".to_owned() } else { names.join(", ") }
            }
            Title::Value(name) => self.value_name(name).to_owned(),
            Title::Instance(head) => format!("instance {}", self.show(head)),
            Title::Method(head, name) => {
                let head = self.show(head);
                format!("{} in instance {head}", self.value_name(name))
            }
            Title::End => "the end of the file".to_owned(),
            Title::Other => "a declaration".to_owned(),
        }
    }

    pub fn describe_scope(&mut self, kind: ScopeKind<'a>) -> String {
        match kind {
            ScopeKind::Polytype => "the polymorphic type expected here".to_owned(),
            ScopeKind::Signature(name) => format!("the signature of `{}`", self.value_name(name)),
            ScopeKind::Annotation => "the annotation".to_owned(),
            ScopeKind::Pattern(name) => format!("the pattern `{}`", self.text(name)),
            ScopeKind::Instance => "the instance".to_owned(),
            ScopeKind::Method(name, _) => {
                format!("the type of the method `{}`", self.value_name(name))
            }
            ScopeKind::Class => "the class".to_owned(),
            ScopeKind::Inferred(bindings) => {
                format!("the inferred type of `{}`", self.title(Title::Bindings(bindings)))
            }
            ScopeKind::Query => "the query".to_owned(),
        }
    }

    /// The name in backticks, or else "this".
    pub(crate) fn call(&self, name: Option<Symbol>) -> String {
        name.map_or("this".to_owned(), |name| format!("`{}`", self.text(name)))
    }

    /// An unknown that is no part of the program, to stand in a message.
    pub(crate) fn fresh(&mut self, kind: Type) -> Type {
        self.store.new_flex(kind, Level::OUTERMOST, FlexRole::Unknown(None))
    }

    /// Whether a match on a value of type `ty` can bring an equality on its argument `index`.
    pub(crate) fn refines(&mut self, ty: Type, index: Type) -> bool {
        let ty = self.store.resolve(ty);
        let Some(at) = self.store[self.store.children(ty)].iter().position(|&it| it == index)
        else {
            return false;
        };
        self.first_constructors(ty).iter().any(|constructor| {
            let own = self.store[self.store.children(constructor.parent)].get(at).copied();
            constructor.context.iter().any(|&given| {
                matches!(self.store.predicate(given), Predicate::Equal(left, _) if Some(left) == own)
            })
        })
    }

    /// Enough of the constructors of the data type `ty` to tell its style.
    pub(crate) fn first_constructors(&mut self, ty: Type) -> Vec<&'r Constructor> {
        let globals = self.globals;
        let data = self.store.head_of(ty).and_then(|con| globals.data.of.get(con)?.first());
        let all = data.into_iter().flat_map(|&data| &globals.data.types[data].constructors);
        all.take(64).filter_map(|&con| globals.constructor(con)).collect()
    }

    /// The parameters and the result of a function type, under any `forall`.
    pub(crate) fn parameters(&mut self, mut ty: Type) -> (Vec<Type>, Type) {
        let mut parameters = Vec::new();
        loop {
            if let Some(scheme) = self.store.as_scheme(ty) {
                ty = scheme.body;
            } else if let Some((parameter, result)) = self.store.split_function(ty) {
                parameters.push(parameter);
                ty = result;
            } else {
                return (parameters, ty);
            }
        }
    }

    pub(crate) fn arity(&mut self, ty: Type) -> usize {
        self.parameters(ty).0.len()
    }
}
