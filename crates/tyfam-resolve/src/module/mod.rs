//! One module, from its imports to its exports.

mod builtin;
mod declare;
mod exports;
mod imports;
mod prune;

pub(crate) use builtin::{Builtin, Builtins, Extent};
pub(crate) use declare::as_broken;
use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Decl, DeclKind};

use crate::resolver::Resolver;
use crate::scope::{Entity, Lookup, Namespace, Unbound};
use crate::tree::{Module, Query, TyCon, TyConId, TyVarId, Type};

impl<'a> Resolver<'a, '_> {
    pub fn module(&mut self, syntax: &ast::Module<'a>) -> Module<'a> {
        let name = syntax.name.map_or_else(|| self.symbols.intern("Main"), |name| name.symbol);
        self.globals.start_module(name);
        self.globals.shadows_imports = syntax.shadows_imports;
        self.extensions = syntax.extensions;
        self.imports(syntax.imports);

        // Any declaration may mention any other, so all names and fixities come first.
        let decls = syntax.decls;
        let block = self.declare_top_level(decls);

        // Data instances precede types, which need to know the family of a promoted constructor.
        let data_instances = self.top_level(decls, |this, decl| match decl.kind {
            DeclKind::DataInstance(head, body) => this.data_instance(head, body, decl.span),
            _ => None,
        });
        let instances = self.top_level(decls, |this, decl| match decl.kind {
            DeclKind::Instance(head, members) => Some(this.instance(head, members, decl.span)),
            _ => None,
        });
        let type_groups = self.type_groups(decls);
        let equations = self.top_level(decls, |this, decl| match decl.kind {
            DeclKind::TypeInstance(equation) => this.equation(equation),
            _ => None,
        });
        let derivings = self.top_level(decls, |this, decl| match decl.kind {
            DeclKind::Deriving(head) => {
                Some(this.scoped(|this| this.instance_head(head, decl.span)))
            }
            _ => None,
        });
        let default = self.default(decls);
        let bindings = self.define_block(block, decls);
        let queries = self.each(syntax.queries, Self::query);
        self.exports(syntax);
        Module {
            extensions: syntax.extensions,
            has_gaps: self.unknowns.unavailable.is_any()
                || decls.iter().any(|it| as_broken(it).is_some()),
            damaged: self.damaged_types(decls),
            has_type_in_scope: self.has_type_in_scope(),
            type_groups,
            equations,
            data_instances,
            instances,
            derivings,
            default,
            bindings,
            queries,
        }
    }

    fn has_type_in_scope(&mut self) -> bool {
        let found = self.globals.lookup(Namespace::Type, None, self.symbols.intern("Type"));
        matches!(found, Lookup::Found(Entity::Type(TyCon::Type)))
    }

    /// The classes and families to which a broken declaration may have added an instance.
    fn damaged_types(&self, decls: &[Decl<'a>]) -> &'a [TyConId] {
        let declared = |entity| match entity {
            Entity::Type(TyCon::Declared(id)) => Some(id),
            _ => None,
        };
        let (mut damaged, mut seen) = (Vec::new(), FxHashSet::default());
        for path in decls.iter().filter_map(as_broken).flat_map(|broken| broken.extended) {
            if let Lookup::Found(entity) =
                self.globals.lookup(Namespace::Type, path.module, path.symbol)
                && seen.insert(entity)
            {
                damaged.extend(
                    [entity].iter().chain(self.members_of(entity)).filter_map(|&it| declared(it)),
                );
            }
        }
        self.arena.alloc_slice_copy(&damaged)
    }

    /// Starts a top-level declaration.
    pub fn begin(&mut self, declaration: Span) {
        self.unknowns.declaration = declaration;
        self.uses.type_variables.clear();
    }

    fn top_level<T>(
        &mut self,
        decls: &[Decl<'a>],
        f: impl Fn(&mut Self, &Decl<'a>) -> Option<T>,
    ) -> &'a [T] {
        self.filter_each(decls, |this, decl| {
            this.begin(decl.span);
            f(this, decl)
        })
    }

    fn default(&mut self, decls: &[Decl<'a>]) -> Option<&'a [Type<'a>]> {
        let all = self.top_level(decls, |this, decl| match decl.kind {
            DeclKind::Default(types) => Some((this.types(types), decl.span)),
            _ => None,
        });
        let (&(types, first), others) = all.split_first()?;
        for &(_, span) in others {
            let error =
                Diagnostic::new(Code::Duplicate, span, "a file may have only one `default`");
            self.report(error.related(first, "the first is here"));
        }
        Some(types)
    }

    fn query(&mut self, query: &ast::Query<'a>) -> Query<'a> {
        self.begin(query.span);
        let sides = |this: &mut Self| (this.types(query.givens), this.types(query.wanteds));
        let (all, (givens, wanteds)) = self.scoped(|this| this.quantify(Unbound::Bind, sides));
        let is_flexible = |this: &Self, id: TyVarId| {
            this.text(this.names.type_variables[id].name).starts_with('?')
        };
        Query {
            rigid: self.filter_each(all, |this, &id| (!is_flexible(this, id)).then_some(id)),
            flexible: self.filter_each(all, |this, &id| is_flexible(this, id).then_some(id)),
            givens,
            wanteds,
            span: query.span,
        }
    }
}
