//! A module's declarations, and the names that it defines.

use std::ops::Range;

use tyfam_base::{Fixity, Interner};
use tyfam_syntax::ast::{self, Decl, DeclKind, Members, Namespace};

use crate::Fallible;
use crate::index::{Declaration, Index, Name, Origin, Table};
use crate::source::{Omission, Source};
use crate::syntax::{body_names, describes, selectors, type_name};

/// A declaration of the index, and its syntax: a kind signature, if it has one, and the rest.
pub type Unit<'a> = (usize, &'a [Decl<'a>]);

/// Adds the declarations and names of `source`, as those of the next module.
pub fn define<'a>(index: &mut Index, source: &Source<'a>) -> Fallible<(Table, Vec<Unit<'a>>)> {
    let decls = source.syntax.decls;
    let mut reader = Reader { index, symbols: &source.symbols, own: Table::new() };
    let mut units = Vec::new();
    for (at, decl) in decls.iter().enumerate() {
        if !matches!(
            decl.kind,
            DeclKind::Fixity(..) | DeclKind::KindSignature(..) | DeclKind::Roles(..)
        ) {
            let first = at
                - usize::from(
                    decls[..at]
                        .last()
                        .is_some_and(|it| matches!(it.kind, DeclKind::KindSignature(..))),
                );
            let roles = decls.get(at + 1).filter(|it| matches!(it.kind, DeclKind::Roles(..)));
            let text = decls[first].span.to(roles.unwrap_or(decl).span).range();
            units.push((reader.declaration(decl, text)?, &decls[first..=at]));
        }
    }
    for (at, decl) in decls.iter().enumerate() {
        match decl.kind {
            DeclKind::Fixity(fixity, names) => reader.fixity(fixity, names)?,
            DeclKind::KindSignature(..) if !describes(decl, decls.get(at + 1)) => {
                return Err("a kind signature must stand just before its declaration".into());
            }
            DeclKind::Roles(..) if !describes(decl, decls[..at].last()) => {
                return Err("a role annotation must stand just after its declaration".into());
            }
            _ => {}
        }
    }
    source.omissions.iter().try_for_each(|it| reader.omission(it))?;
    Ok((reader.own, units))
}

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
            DeclKind::Class(&ast::Class { decls, .. }) | DeclKind::Instance(.., decls) => {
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
        self.index.names[id].selectors = selectors(decl);
        Ok(vec![id])
    }

    fn values(&mut self, names: impl IntoIterator<Item = ast::Name>) -> Fallible<Vec<usize>> {
        names.into_iter().map(|name| self.define(Namespace::Term, name)).collect()
    }

    fn define(&mut self, namespace: Namespace, name: ast::Name) -> Fallible<usize> {
        let declaration = self.index.declarations.len() - 1;
        let id = self.add(namespace, name, Origin::Declared(declaration))?;
        self.index.declarations[declaration].defines.push(id);
        Ok(id)
    }

    fn add(&mut self, namespace: Namespace, name: ast::Name, origin: Origin) -> Fallible<usize> {
        let (id, spelling) = (self.index.names.len(), self.symbols.text(name.symbol).to_owned());
        if self.own.insert((namespace, spelling.clone()), id).is_some() {
            return Err(format!("`{spelling}` is defined twice").into());
        }
        self.index.names.push(Name::new(spelling, namespace, origin));
        Ok(id)
    }

    /// Adds the names of one item of an `unsupported` line. The parent of any members is left out
    /// too, unless it is already known or has a qualifier.
    fn omission(&mut self, &Omission { features, item }: &Omission) -> Fallible {
        let (namespace, path, members) = item.parts();
        let origin = || Origin::Unsupported(features.to_owned());
        let is_known = self.own.contains_key(&(namespace, self.symbols.text(path.symbol).into()));
        let members = if let Members::Some(all) = members { all } else { &[] };
        if members.is_empty() || !is_known && path.module.is_none() {
            self.add(namespace, ast::Name { symbol: path.symbol, span: path.span }, origin())?;
        }
        members.iter().try_for_each(|it| self.add(Namespace::Term, it.name, origin()).map(drop))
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
