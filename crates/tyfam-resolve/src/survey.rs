//! What an editor needs to know of names, beside [`Names::references`](crate::tree::Names).

use rustc_hash::FxHashSet;
use tyfam_base::{Span, Symbol};
use tyfam_library as library;
use tyfam_syntax::ast::{Namespace, Path};

use crate::References;
use crate::binders::{Binders, Entity, Role, Sort};
use crate::run::Run;
use crate::scope::{Global, GlobalScope, Locals, Lookup};
use crate::tree::{Definition, Reference, TyCon, ValueId};

#[derive(Default)]
pub struct Survey {
    /// Those of the user's files, by their place. Only a `..` is the place of several.
    pub binders: Vec<(Definition, NameSort)>,
    /// The `x` of each `C { x = .. }` and of each pun `C { x }`, in order.
    pub labels: Vec<Span>,
    /// Each field, and each variable in an expression, that a `..` stands for.
    pub implied: Vec<(Symbol, Reference)>,
    /// The names in scope at the [`Cursor`], innermost first.
    pub in_scope: Vec<InScope>,
    /// If there is a cursor, the declaration where the walk has met it, or else nowhere.
    pub focus: Option<Span>,
    /// What the cursor stands in, if the walk has met it as a use.
    pub namespace: Option<Namespace>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NameSort {
    Variable,
    Field,
    Method,
    Constructor,
    Type,
    Class,
    TypeVariable,
}

/// A place in the last module where a name is being typed. [`Cursor::NAME`] stands there instead.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    pub qualifier: Option<String>,
    /// Only the names that start with this are listed and loaded. Case does not matter.
    pub prefix: String,
}

pub struct InScope {
    pub definition: Definition,
    pub sort: NameSort,
    pub is_local: bool,
    pub library: Option<library::Name>,
}

impl Cursor {
    pub const NAME: &str = "at'the'cursor";

    pub fn admits(&self, name: &str) -> bool {
        let mut letters = name.chars().flat_map(char::to_lowercase);
        self.prefix.chars().flat_map(char::to_lowercase).all(|it| letters.next() == Some(it))
    }
}

impl NameSort {
    pub fn namespace(self) -> Namespace {
        match self {
            NameSort::Type | NameSort::Class | NameSort::TypeVariable => Namespace::Type,
            _ => Namespace::Term,
        }
    }
}

impl Binders<'_> {
    fn sort_of(&self, entity: Entity) -> NameSort {
        match entity {
            Entity::Value(id) => match self.values[id].role {
                Role::Field => NameSort::Field,
                Role::Method(_) => NameSort::Method,
                _ => NameSort::Variable,
            },
            Entity::Con(_) => NameSort::Constructor,
            Entity::Type(TyCon::Declared(id)) if self.types[id].sort == Sort::Class => {
                NameSort::Class
            }
            Entity::Type(_) => NameSort::Type,
        }
    }

    pub(crate) fn finish_survey(&mut self) {
        let names = &self.names;
        let values = names.values.iter().map(|(id, &it)| (it, self.sort_of(Entity::Value(id))));
        let constructors = names.constructors.iter().map(|(_, &it)| (it, NameSort::Constructor));
        let sort = |id| self.sort_of(Entity::Type(TyCon::Declared(id)));
        let types = names.types.iter().map(|(id, &it)| (it, sort(id)));
        let variables = names.type_variables.iter().map(|(_, &it)| (it, NameSort::TypeVariable));
        let all = values.chain(constructors).chain(types).chain(variables);
        // The result of a family has a name but no id.
        let all = all.chain(names.survey.binders.iter().copied());
        let mut binders: Vec<_> = all.filter(|it| it.0.span != Span::NOWHERE).collect();
        binders.sort_by_key(|it| it.0.span);
        self.names.survey.binders = binders;
        self.names.survey.labels.sort();
    }
}

impl<'a> Run<'a> {
    /// The survey, if one is being made.
    #[inline]
    pub(crate) fn survey(&mut self) -> Option<&mut Survey> {
        (self.references != References::Skip).then_some(&mut self.binders.names.survey)
    }

    pub(crate) fn refer_to(&mut self, span: Span, global: Global) {
        if let Global::Entity(entity) = global {
            self.refer(span, |names| entity.span(names));
        }
    }

    /// Notes that the `..` at `span` stands for a use of `value`.
    pub(crate) fn imply(&mut self, span: Span, value: ValueId) {
        let Definition { name, span: definition } = self.binders.names.values[value];
        if let Some(survey) = self.survey().filter(|_| definition != Span::NOWHERE) {
            survey.implied.push((name, Reference { span, definition }));
        }
    }

    /// Whether a name that is not in scope is the cursor. If so, lists the `locals`.
    #[inline]
    pub(crate) fn meets_cursor(
        &mut self,
        name: Symbol,
        within: Namespace,
        locals: &Locals,
    ) -> bool {
        if self.cursor.is_none() || self.text(name) != Cursor::NAME {
            return false;
        }
        let (names, mut seen) = (&mut self.binders.names, FxHashSet::default());
        let local = |symbol| {
            let (definition, sort) = match within {
                Namespace::Term => (names.values[locals.value(symbol)?.id], NameSort::Variable),
                Namespace::Type => {
                    (names.type_variables[locals.type_variable(symbol)?.id], NameSort::TypeVariable)
                }
            };
            Some(InScope { definition, sort, is_local: true, library: None })
        };
        names.survey.in_scope =
            locals.symbols().filter(|&it| seen.insert(it)).filter_map(local).collect();
        (names.survey.namespace, names.survey.focus) = (Some(within), Some(self.log.declaration));
        true
    }

    /// Adds the top-level names that the cursor could become, and has their types loaded.
    pub(crate) fn list_globals(&mut self, scope: &GlobalScope) {
        let Some(cursor) = self.cursor.take() else { return };
        let module = cursor.qualifier.as_ref().map(|it| self.symbols.intern(it));
        let mut all = std::mem::take(&mut self.binders.names.survey.in_scope);
        all.retain(|it| module.is_none() && cursor.admits(self.text(it.definition.name)));
        let mut seen: FxHashSet<_> =
            all.iter().map(|it| (it.sort.namespace(), it.definition.name)).collect();
        for (key @ (namespace, symbol), global) in scope.entries(&mut self.symbols, module.into()) {
            let library = if let Global::Library(name) = global { Some(name) } else { None };
            let path = Path { module, symbol, span: Span::NOWHERE };
            if cursor.admits(self.text(symbol))
                && library.is_none_or(|it| it.unsupported().is_none())
                && seen.insert(key)
                && matches!(scope.lookup(self, namespace, path), Lookup::Found(_))
            {
                let entity = self.entity(global);
                let definition = Definition { name: symbol, span: global.span(self) };
                let sort = self.binders.sort_of(entity);
                all.push(InScope { definition, sort, is_local: false, library });
            }
        }
        all.retain(|it| self.text(it.definition.name) != Cursor::NAME);
        self.binders.names.survey.in_scope = all;
        self.binders.names.survey.focus.get_or_insert(Span::NOWHERE);
    }
}
