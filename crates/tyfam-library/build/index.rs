//! A module's declarations, the names that each defines, and the heads of instances.

use std::collections::BTreeMap;
use std::ops::Range;

use tyfam_base::{Fixity, Interner};
use tyfam_syntax::ast::{self, DataBody, Decl, DeclKind, Namespace, Type, TypeArg, TypeKind};
use tyfam_syntax::fixity::Item;

use crate::Fallible;
use crate::scope::Scope;

/// Modules, declarations and names refer to each other by their positions here.
#[derive(Default)]
pub struct Index {
    pub modules: Vec<Module>,
    pub declarations: Vec<Declaration>,
    pub names: Vec<Name>,
}

/// Names by their namespace and spelling.
pub type Table = BTreeMap<(Namespace, String), usize>;

#[derive(Default)]
pub struct Module {
    pub name: String,
    pub source: String,
    pub header_length: usize,
    pub imports: Vec<usize>,
    pub definitions: Table,
    pub exports: Table,
    /// Each name that is left out, with the features that it needs.
    pub omissions: Vec<(String, String)>,
}

#[derive(Default)]
pub struct Declaration {
    pub module: usize,
    pub text: Range<usize>,
    pub defines: Vec<usize>,
    pub instances: Vec<usize>,
    pub head: Vec<usize>,
    pub tuple_width: usize,
}

pub struct Name {
    pub spelling: String,
    pub namespace: Namespace,
    pub declaration: usize,
    pub members: Vec<usize>,
    pub fixity: Option<Fixity>,
    is_synonym: bool,
}

impl Index {
    /// Each of `imports` comes with the position of its module.
    pub fn add_module(
        &mut self,
        name: &str,
        source: &str,
        syntax: &ast::Module,
        symbols: &Interner,
        imports: &[(usize, ast::Import)],
    ) -> Fallible<usize> {
        let start = |at| syntax.decls.get(at).map_or(source.len(), |it: &Decl| it.span.start as _);
        let mut reader = Reader { index: self, symbols, own: Table::new() };
        let mut units = Vec::new();
        for (at, decl) in syntax.decls.iter().enumerate() {
            if !matches!(decl.kind, DeclKind::Fixity(..) | DeclKind::KindSignature(..)) {
                let is_signed = at > 0 && signs(&syntax.decls[at - 1], Some(decl));
                let text = start(at - usize::from(is_signed))..start(at + 1);
                units.push((reader.declaration(decl, text)?, decl));
            }
        }
        for (at, decl) in syntax.decls.iter().enumerate() {
            match decl.kind {
                DeclKind::Fixity(fixity, names) => reader.fixity(fixity, names)?,
                DeclKind::KindSignature(..) if !signs(decl, syntax.decls.get(at + 1)) => {
                    return Err("a kind signature must stand just before its declaration".into());
                }
                _ => {}
            }
        }
        let definitions = reader.own;
        let scope = Scope::new(self, name, &definitions, imports, symbols)?;
        for (id, decl) in units {
            self.link_instance(id, decl, &scope)?;
        }
        self.modules.push(Module {
            name: name.to_owned(),
            source: source.to_owned(),
            header_length: start(0),
            imports: imports.iter().map(|it| it.0).collect(),
            exports: syntax
                .exports
                .map_or(Ok(definitions.clone()), |it| scope.exports(self, it))?,
            definitions,
            omissions: source.lines().filter_map(omissions).flatten().collect(),
        });
        Ok(self.modules.len() - 1)
    }

    /// If `decl` is an instance, files it under its class or family and notes what its head needs.
    fn link_instance(&mut self, id: usize, decl: &Decl, scope: &Scope) -> Fallible {
        let (head, members) = match decl.kind {
            DeclKind::Instance(head, members) => (head, members),
            DeclKind::Deriving(head) => (head, &[][..]),
            DeclKind::TypeInstance(equation) => (equation.lhs.ty, &[][..]),
            DeclKind::DataInstance(lhs, _) => (lhs.ty, &[][..]),
            _ => return Ok(()),
        };
        for part in [decl].into_iter().chain(members) {
            if let DeclKind::DataInstance(lhs, body) = part.kind {
                let family = scope.owner(lhs.ty)?;
                for name in body_names(body) {
                    self.names[family].members.push(scope.own(Namespace::Term, name));
                }
            }
        }
        let owner = scope.owner(head)?;
        self.declarations[self.names[owner].declaration].instances.push(id);
        let instance = &mut self.declarations[id];
        instance.head.push(owner);
        for argument in spine(head)?.1 {
            match spine(&argument)?.0 {
                TypeKind::Tuple(parts) => {
                    instance.tuple_width = instance.tuple_width.max(parts.len())
                }
                TypeKind::TupleCon(width) => {
                    instance.tuple_width = instance.tuple_width.max(width as _)
                }
                // A program can name what a synonym stands for without naming the synonym.
                con => instance
                    .head
                    .extend(scope.constructor(con)?.filter(|&it| !self.names[it].is_synonym)),
            }
        }
        Ok(())
    }
}

/// Adds the declarations of one module.
struct Reader<'r> {
    index: &'r mut Index,
    symbols: &'r Interner,
    own: Table,
}

impl Reader<'_> {
    fn declaration(&mut self, decl: &Decl, text: Range<usize>) -> Fallible<usize> {
        let module = self.index.modules.len();
        self.index.declarations.push(Declaration { module, text, ..Declaration::default() });
        self.definitions(decl)?;
        Ok(self.index.declarations.len() - 1)
    }

    /// Defines the names of `decl`, and gives the outermost: a type rather than its members.
    fn definitions(&mut self, decl: &Decl) -> Fallible<Vec<usize>> {
        let members = match decl.kind {
            DeclKind::Signature(names, _) => self.values(names.iter().copied())?,
            DeclKind::Data(_, body) | DeclKind::DataInstance(_, body) => {
                self.values(body_names(body))?
            }
            DeclKind::Class(&ast::Class { decls, .. }) | DeclKind::Instance(_, decls) => {
                decls.iter().map(|it| self.definitions(it)).collect::<Fallible<Vec<_>>>()?.concat()
            }
            DeclKind::Clause(_) | DeclKind::Binding(..) | DeclKind::Default(_) => {
                return Err("the library has no bindings and no `default`".into());
            }
            _ => Vec::new(),
        };
        let Some(name) = type_name(decl) else { return Ok(members) };
        let id = self.define(Namespace::Type, name)?;
        self.index.names[id].members = members;
        self.index.names[id].is_synonym = matches!(decl.kind, DeclKind::Synonym(..));
        Ok(vec![id])
    }

    fn values(&mut self, names: impl IntoIterator<Item = ast::Name>) -> Fallible<Vec<usize>> {
        names.into_iter().map(|name| self.define(Namespace::Term, name)).collect()
    }

    fn define(&mut self, namespace: Namespace, name: ast::Name) -> Fallible<usize> {
        let Index { names, declarations, .. } = self.index;
        let (id, declaration) = (names.len(), declarations.len() - 1);
        let spelling = self.symbols.text(name.symbol).to_owned();
        if self.own.insert((namespace, spelling.clone()), id).is_some() {
            return Err(format!("`{spelling}` is defined twice").into());
        }
        let members = Vec::new();
        names.push(Name {
            spelling,
            namespace,
            declaration,
            members,
            fixity: None,
            is_synonym: false,
        });
        declarations[declaration].defines.push(id);
        Ok(id)
    }

    fn fixity(&mut self, fixity: Fixity, names: &[ast::Name]) -> Fallible {
        for spelling in names.iter().map(|name| self.symbols.text(name.symbol)) {
            let targets = Namespace::BOTH.map(|it| self.own.get(&(it, spelling.to_owned())));
            if targets == [None, None] {
                return Err(format!("`{spelling}` has a fixity and no definition").into());
            }
            targets
                .into_iter()
                .flatten()
                .for_each(|&id| self.index.names[id].fixity = Some(fixity));
        }
        Ok(())
    }
}

fn type_name(decl: &Decl) -> Option<ast::Name> {
    match decl.kind {
        DeclKind::Data(head, _)
        | DeclKind::Synonym(head, _)
        | DeclKind::Family(ast::Family { head, .. })
        | DeclKind::Class(ast::Class { head, .. }) => Some(head.name),
        _ => None,
    }
}

/// Whether `signature` is the kind signature of `decl`.
fn signs(signature: &Decl, decl: Option<&Decl>) -> bool {
    let declared = decl.and_then(type_name).map(|it| it.symbol);
    matches!(signature.kind, DeclKind::KindSignature(name, _) if declared == Some(name.symbol))
}

/// The constructors and fields, once each.
fn body_names(body: &DataBody) -> Vec<ast::Name> {
    let fields = body.constructors.iter().flat_map(|it| it.fields).filter_map(|it| it.name);
    let mut fields: Vec<_> = fields.collect();
    fields.sort_by_key(|it| it.symbol);
    fields.dedup_by_key(|it| it.symbol);
    body.constructors.iter().map(|it| it.name).chain(fields).collect()
}

/// What `ty` applies, under any `forall` and context, and its visible arguments.
pub fn spine<'a>(ty: &Type<'a>) -> Fallible<(TypeKind<'a>, Vec<Type<'a>>)> {
    match ty.kind {
        TypeKind::Forall(_, inner)
        | TypeKind::Qualified(_, inner)
        | TypeKind::Annotated(inner, _)
        | TypeKind::Paren(inner) => spine(inner),
        TypeKind::App(head, more) => {
            let (head, mut arguments) = spine(head)?;
            arguments.extend(more.iter().filter_map(|it| match *it {
                TypeArg::Type(ty) => Some(*ty),
                TypeArg::Kind(_) => None,
            }));
            Ok((head, arguments))
        }
        TypeKind::Operators(&[Item::Operand(left), Item::Operator(it), Item::Operand(right)]) => {
            let head = match it.class {
                ast::NameClass::Variable => TypeKind::Var(it.path.symbol),
                ast::NameClass::Constructor => TypeKind::Con(it.path),
                ast::NameClass::Promoted => TypeKind::Promoted(it.path),
            };
            Ok((head, vec![left, right]))
        }
        TypeKind::Operators(_) => {
            Err("parenthesise the operators in the head of an instance".into())
        }
        head => Ok((head, Vec::new())),
    }
}

/// Reads `-- unsupported (features): names`.
fn omissions(line: &str) -> Option<impl Iterator<Item = (String, String)>> {
    let (features, names) = line.strip_prefix("-- unsupported (")?.split_once("): ")?;
    Some(names.split_whitespace().map(|name| (name.to_owned(), features.to_owned())))
}
