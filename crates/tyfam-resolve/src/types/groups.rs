//! Declarations of type constructors, and the order in which to check them.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, IdVec, Span, Symbol};
use tyfam_syntax::ast::{self, Decl, DeclKind, Name};

use super::Wildcards;
use crate::components::Components;
use crate::module::as_broken;
use crate::resolver::{Blame, Resolver, Sort};
use crate::scope::{Entity, Namespace, Unbound};
use crate::tree::{SigType, TyCon, TyConId, Type, TypeBody, TypeDecl};

/// The most synonyms of one cycle that its error points at.
const CYCLE_LABELS: usize = 8;

/// The declarations of a module, and what each mentions.
#[derive(Default)]
struct Graph<'a> {
    nodes: Vec<Node<'a>>,
    node_of: IdVec<TyConId, Option<usize>>,
    /// The log that the nodes index.
    uses: Vec<TyConId>,
}

struct Node<'a> {
    decl: TypeDecl<'a>,
    mentions: Range<usize>,
    signature_mentions: Range<usize>,
}

impl Graph<'_> {
    fn targets(&self, mentions: &Range<usize>) -> impl Iterator<Item = usize> {
        self.uses[mentions.clone()].iter().filter_map(|&id| *self.node_of.get(id)?)
    }

    fn edges(&self, node: usize) -> impl Iterator<Item = usize> {
        let node = &self.nodes[node];
        self.targets(&node.signature_mentions).chain(self.targets(&node.mentions))
    }

    /// The edges that expanding a synonym follows.
    fn synonym_edges(&self, node: usize) -> impl Iterator<Item = usize> {
        let is_synonym = |node: usize| matches!(self.nodes[node].decl.body, TypeBody::Synonym(_));
        self.targets(&self.nodes[node].mentions)
            .filter(move |&to| is_synonym(node) && is_synonym(to))
    }
}

impl<'a> Resolver<'a, '_> {
    pub fn type_groups(&mut self, decls: &[Decl<'a>]) -> &'a [&'a [TypeDecl<'a>]] {
        let graph = self.type_graph(decls);
        let components = Components::of(graph.nodes.len(), |node| graph.edges(node));
        let components: Vec<&[usize]> = components.iter().collect();
        self.filter_each(&components, |this, component| {
            Some(this.type_group(&graph, component)).filter(|group| !group.is_empty())
        })
    }

    fn type_graph(&mut self, decls: &[Decl<'a>]) -> Graph<'a> {
        let mut graph = Graph::default();
        // Without its kind signature, a type could get the wrong kind.
        let broken = decls.iter().filter_map(as_broken).flat_map(|broken| broken.types);
        let unsigned: FxHashSet<Symbol> = broken.map(|name| name.symbol).collect();
        self.uses.types.clear();
        for syntax in decls {
            self.begin(syntax.span);
            let start = self.uses.types.len();
            let Some(decl) = self.scoped(|this| this.type_decl(syntax)) else { continue };
            if unsigned.contains(&self.names.types[decl.id].name) {
                continue;
            }
            let node = Some(graph.nodes.len());
            *graph.node_of.entry(decl.id) = node;
            if let TypeBody::Class(class) = decl.body {
                class.families.iter().for_each(|family| *graph.node_of.entry(family.id) = node);
            }
            graph.nodes.push(Node {
                decl,
                mentions: start..self.uses.types.len(),
                signature_mentions: 0..0,
            });
        }
        self.kind_signatures(decls, &mut graph);
        graph.uses = std::mem::take(&mut self.uses.types);
        graph
    }

    fn kind_signatures(&mut self, decls: &[Decl<'a>], graph: &mut Graph<'a>) {
        let mut seen = FxHashMap::default();
        for decl in decls {
            let DeclKind::KindSignature(name, kind) = decl.kind else { continue };
            self.begin(decl.span);
            let start = self.uses.types.len();
            let kind: &SigType = self.arena.alloc(self.sig_type(kind));
            let Some(id) = self.signed_type(name) else { continue };
            if let Some(earlier) = seen.insert(id, name.span) {
                self.duplicate(
                    name.symbol,
                    "is given a kind signature",
                    [earlier, name.span],
                    Blame::First,
                );
            } else if let Some(node) = *graph.node_of.entry(id) {
                graph.nodes[node].decl.kind_signature = Some(kind);
                graph.nodes[node].signature_mentions = start..self.uses.types.len();
            }
        }
    }

    fn signed_type(&mut self, name: Name) -> Option<TyConId> {
        let Some(Entity::Type(TyCon::Declared(id))) =
            self.globals.get(Namespace::Type, name.symbol).own
        else {
            self.lacks_definition(name, "kind signature");
            return None;
        };
        if let Sort::Associated(_) = self.types[id].sort {
            let message = "an associated type cannot have a standalone kind signature";
            let error = Diagnostic::new(Code::InvalidDeclaration, name.span, message);
            self.report(
                error.related(self.names.types[id].span, "annotate its kinds here instead"),
            );
            return None;
        }
        self.refer(name.span, |names| names.types[id].span);
        Some(id)
    }

    fn type_group(&mut self, graph: &Graph<'a>, component: &[usize]) -> &'a [TypeDecl<'a>] {
        let order = Components::within(component, |node| graph.synonym_edges(node));
        let order: Vec<&[usize]> = order.iter().collect();
        self.filter_each(&order, |this, &nodes| match *nodes {
            [node] if graph.synonym_edges(node).all(|to| to != node) => {
                Some(graph.nodes[node].decl)
            }
            _ => {
                this.synonym_cycle(graph, nodes);
                None
            }
        })
    }

    fn synonym_cycle(&mut self, graph: &Graph, nodes: &[usize]) {
        // As in GHC, the blame falls on the one that mentions the last.
        let closes =
            |&&node: &&usize| graph.synonym_edges(node).any(|to| nodes.last() == Some(&to));
        let culprit = *nodes.iter().find(closes).unwrap_or(&nodes[0]);
        let first = graph.nodes[culprit].decl;
        let message =
            format!("the synonym `{}` is defined in terms of itself", self.type_name(first.id));
        let mut error = Diagnostic::new(Code::Cycle, self.names.types[first.id].span, message)
            .note("A synonym must expand to a finite type. Use `data` or `newtype` to recurse.");
        for &node in nodes.iter().filter(|&&node| node != culprit).take(CYCLE_LABELS) {
            error = error
                .related(self.names.types[graph.nodes[node].decl.id].span, "through this synonym");
        }
        self.report(error);
    }

    fn type_decl(&mut self, decl: &Decl<'a>) -> Option<TypeDecl<'a>> {
        Some(match decl.kind {
            DeclKind::Data(head, data) => {
                let header =
                    self.header(head, Unbound::Bind, decl.span, |this| this.result_kind(data.kind));
                TypeDecl { body: TypeBody::Data(self.data_def(data)), ..header }
            }
            DeclKind::Synonym(head, rhs) => {
                let header =
                    self.header(head, Unbound::Bind, decl.span, |this| this.outermost_kind(rhs));
                let rhs = self.right_side(rhs, header.result_kind);
                TypeDecl { body: TypeBody::Synonym(self.alloc(rhs)), result_kind: None, ..header }
            }
            DeclKind::Family(family) => self.family(family, Unbound::Bind, decl.span),
            DeclKind::Class(class) => {
                let header = self.header(&class.head, Unbound::Bind, decl.span, |_| None);
                let class = self.class_def(header.id, class);
                TypeDecl { body: TypeBody::Class(self.alloc(class)), ..header }
            }
            _ => return None,
        })
    }

    pub fn family(
        &mut self,
        family: &ast::Family<'a>,
        unbound: Unbound,
        span: Span,
    ) -> TypeDecl<'a> {
        let header = self.header(&family.head, unbound, span, |this| this.result_kind(family.kind));
        TypeDecl { body: self.family_body(header.id, family.flavour), ..header }
    }

    fn result_kind(&mut self, kind: Option<&ast::Type<'a>>) -> Option<&'a Type<'a>> {
        kind.map(|kind| self.kind(kind, Wildcards::Forbidden))
    }

    /// A declaration whose body the caller replaces. Its variables stay in scope.
    fn header(
        &mut self,
        head: &ast::Head<'a>,
        unbound: Unbound,
        span: Span,
        result_kind: impl FnOnce(&mut Self) -> Option<&'a Type<'a>>,
    ) -> TypeDecl<'a> {
        self.forbid_braces(head.params, "a declaration");
        let (implicit, (params, result_kind)) = self
            .quantify(unbound, |this| (this.parameters(head.params, unbound), result_kind(this)));
        let id = self.declared_type(head.name);
        TypeDecl {
            id,
            kind_signature: None,
            implicit,
            params,
            result_kind,
            body: TypeBody::OpenFamily,
            span,
        }
    }
}
