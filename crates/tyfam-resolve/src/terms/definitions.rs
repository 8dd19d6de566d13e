//! What a block defines. Bindings are recursive, so their names get ids before any body is read.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Decl, DeclKind, Name};

use super::wildcard::defined_by;
use crate::binders::Role;
use crate::run::Run;
use crate::scope::{Global, Qualifier};
use crate::tree::ValueId;

/// The scope that the names of a block go into.
pub(crate) trait Namer<'a> {
    fn run(&mut self) -> &mut Run<'a>;

    /// Reports a second definition. Gives `false` if a syntax error has taken part of this one.
    fn bind(&mut self, name: Name, id: ValueId) -> bool;

    /// What the name of a term may mean at the top level, with the module's own definition first.
    fn meanings(&mut self, qualifier: Qualifier, name: Symbol) -> Vec<Global>;
}

/// A block whose names are in scope.
pub(crate) struct Block<'a> {
    /// Its own names have this id or a later one.
    pub first: ValueId,
    /// How many names it has.
    pub size: usize,
    /// One for each definition.
    pub heads: Vec<Head<'a>>,
    /// The names whose definitions are left out.
    pub broken: Vec<ValueId>,
}

#[derive(Clone, Copy)]
pub(crate) enum Head<'a> {
    Function(ValueId),
    /// The variables of the pattern, from left to right.
    Pattern(&'a [ValueId]),
}

impl Head<'_> {
    pub fn names(&self) -> &[ValueId] {
        match self {
            Head::Function(id) => std::slice::from_ref(id),
            Head::Pattern(ids) => ids,
        }
    }
}

impl<'a> Block<'a> {
    pub fn declare(namer: &mut impl Namer<'a>, decls: &[Decl<'_>]) -> Block<'a> {
        let first = namer.run().binders.values.next_id();
        let (mut heads, mut broken, mut nodes) = (Vec::with_capacity(decls.len()), Vec::new(), 0);
        for definition in definitions(decls) {
            let (head, is_sound) = declare_definition(namer, definition);
            if is_sound {
                let values = &mut namer.run().binders.values;
                head.names().iter().for_each(|&id| values[id].role = Role::Bound(nodes));
                nodes += 1;
            } else {
                broken.extend(head.names());
            }
            heads.push(head);
        }
        let size = heads.iter().map(|head| head.names().len()).sum();
        Block { first, size, heads, broken }
    }

    pub fn has_patterns(&self) -> bool {
        self.heads.iter().any(|head| matches!(head, Head::Pattern(_)))
    }
}

/// Puts the names of `definition` in scope, and tells whether it is to be kept.
fn declare_definition<'a>(namer: &mut impl Namer<'a>, definition: Definition) -> (Head<'a>, bool) {
    match definition {
        Definition::Function(clauses) => {
            let (id, is_sound) = declare_name(namer, clauses.name());
            (Head::Function(id), is_sound && clauses.have_one_arity(namer.run()))
        }
        Definition::Pattern(pattern, ..) => {
            let (arena, mut is_sound) = (namer.run().arena, true);
            let variables = pattern.variables(|record| defined_by(namer, record));
            let ids = arena.alloc_slice_fill_iter(variables.into_iter().map(|name| {
                let (id, is_whole) = declare_name(namer, name);
                is_sound &= is_whole;
                id
            }));
            (Head::Pattern(ids), is_sound)
        }
    }
}

/// Tells whether this is the one whole definition of `name`.
fn declare_name<'a>(namer: &mut impl Namer<'a>, name: Name) -> (ValueId, bool) {
    let id = namer.run().binders.new_value(name, Role::Broken);
    let known = namer.run().log.diagnostics.len();
    let is_whole = namer.bind(name, id);
    let Some(error) = namer.run().log.diagnostics.get_mut(known) else { return (id, is_whole) };
    error.notes.push("The clauses of one function must stand next to each other.".to_owned());
    (id, false)
}

/// What a block defines, once adjacent clauses are put together.
#[derive(Clone, Copy)]
pub(crate) enum Definition<'d, 'a> {
    Function(Clauses<'d, 'a>),
    Pattern(&'a ast::Pat<'a>, &'a ast::Rhs<'a>, Span),
}

/// The adjacent clauses of one function.
#[derive(Clone, Copy)]
pub(crate) struct Clauses<'d, 'a> {
    first: &'a ast::Clause<'a>,
    /// All of them, the first included.
    decls: &'d [Decl<'a>],
}

impl<'a> Clauses<'_, 'a> {
    pub fn name(self) -> Name {
        self.first.name
    }

    pub fn span(self) -> Span {
        self.decls[0].span.to(self.decls[self.decls.len() - 1].span)
    }

    /// Whether all clauses have the same number of patterns. If not, reports it.
    pub fn have_one_arity(self, run: &mut Run) -> bool {
        let arity = self.first.params.len();
        let Some((odd, _)) = self.iter().find(|(clause, _)| clause.params.len() != arity) else {
            return true;
        };
        let name = self.name();
        let message = format!(
            "the clauses of `{}` have different numbers of patterns",
            run.text(name.symbol)
        );
        let error = Diagnostic::new(Code::Arity, name.span, message)
            .label(format!("this clause has {arity}"))
            .related(odd.name.span, format!("this one has {}", odd.params.len()));
        run.report(error);
        false
    }

    pub fn len(self) -> usize {
        self.decls.len()
    }

    pub fn iter(self) -> impl Iterator<Item = (&'a ast::Clause<'a>, Span)> {
        self.decls.iter().filter_map(|decl| Some((as_clause(decl)?, decl.span)))
    }
}

fn as_clause<'a>(decl: &Decl<'a>) -> Option<&'a ast::Clause<'a>> {
    match decl.kind {
        DeclKind::Clause(clause) => Some(clause),
        _ => None,
    }
}

pub(crate) fn definitions<'d, 'a>(
    mut decls: &'d [Decl<'a>],
) -> impl Iterator<Item = Definition<'d, 'a>> {
    std::iter::from_fn(move || {
        loop {
            let (decl, rest) = decls.split_first()?;
            match decl.kind {
                DeclKind::Clause(first) => {
                    // `x = 1` takes no further clause: a second `x = 2` is a second definition.
                    let continues = |decl: &&Decl| {
                        as_clause(decl).is_some_and(|next| next.name.symbol == first.name.symbol)
                            && !first.params.is_empty()
                    };
                    let clauses;
                    (clauses, decls) =
                        decls.split_at(1 + rest.iter().take_while(continues).count());
                    return Some(Definition::Function(Clauses { first, decls: clauses }));
                }
                DeclKind::Binding(pattern, rhs) => {
                    decls = rest;
                    return Some(Definition::Pattern(pattern, rhs, decl.span));
                }
                _ => decls = rest,
            }
        }
    })
}
