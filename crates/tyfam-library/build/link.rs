//! What each declaration mentions, and what each instance waits for.

use std::collections::BTreeSet;

use tyfam_syntax::ast::{Decl, DeclKind, Entity, Members, Namespace, Type, TypeKind};

use crate::Fallible;
use crate::define::Unit;
use crate::index::Index;
use crate::scope::Scope;
use crate::syntax::{body_names, leaves, spine, type_name};

pub struct Linker<'l> {
    pub index: &'l mut Index,
    pub scope: &'l Scope<'l>,
}

impl Linker<'_> {
    pub fn declaration(&mut self, (id, decls): Unit) -> Fallible {
        let decl = decls.last().expect("a unit has its declaration");
        let mut mentions = self.mentions(decls)?;
        mentions.extend(type_name(decl).map(|it| self.scope.own(Namespace::Type, it)));
        self.index.declarations[id].mentions = mentions;
        match decl.kind {
            DeclKind::Class(class) => class.decls.iter().try_for_each(|it| self.method(it)),
            DeclKind::Instance(_, head, members) => {
                members.iter().try_for_each(|it| self.adopt_constructors(it))?;
                self.instance(id, head)
            }
            DeclKind::TypeInstance(equation) => self.instance(id, equation.lhs.ty),
            DeclKind::DataInstance(lhs, _) => {
                self.adopt_constructors(decl)?;
                self.instance(id, lhs.ty)
            }
            _ => Ok(()),
        }
    }

    fn mentions(&self, decls: &[Decl]) -> Fallible<BTreeSet<usize>> {
        decls
            .iter()
            .flat_map(leaves)
            .filter_map(|it| self.scope.constructor(it).transpose())
            .collect()
    }

    fn method(&mut self, member: &Decl) -> Fallible {
        if let DeclKind::Signature(names, _) = member.kind {
            let mentions = self.mentions(&[*member])?;
            for &name in names {
                self.index.names[self.scope.own(Namespace::Term, name)].mentions = mentions.clone();
            }
        }
        Ok(())
    }

    /// The constructors and fields of a data instance are members of its family.
    fn adopt_constructors(&mut self, decl: &Decl) -> Fallible {
        if let DeclKind::DataInstance(lhs, body) = decl.kind {
            let members =
                body_names(body).into_iter().map(|it| self.scope.own(Namespace::Term, it));
            self.index.names[self.scope.owner(lhs.ty)?].members.extend(members);
        }
        Ok(())
    }

    pub fn omitted_members(&mut self, item: Entity) -> Fallible {
        if let Entity::Type(parent, Members::Some(members)) = item {
            let members = members.iter().map(|it| self.scope.own(Namespace::Term, it.name));
            self.index.names[self.scope.ty(parent)?].members.extend(members);
        }
        Ok(())
    }

    fn instance(&mut self, id: usize, head: &Type) -> Fallible {
        let Index { names, declarations, .. } = self.index;
        let (instance, owner) = (&mut declarations[id], self.scope.owner(head)?);
        instance.head.push(owner);
        for (at, argument) in spine(head)?.1.into_iter().enumerate() {
            if names[owner].selectors.as_ref().is_some_and(|it| !it.contains(&at)) {
                continue;
            }
            let (con, _) = spine(&argument)?;
            let width = match con.kind {
                TypeKind::Tuple(parts) => parts.len(),
                TypeKind::TupleCon(width) => width as usize,
                // A program can name what a synonym stands for without naming the synonym.
                _ => {
                    let con = self.scope.constructor(con)?;
                    instance.head.extend(con.filter(|&it| !names[it].is_synonym));
                    0
                }
            };
            instance.tuple_width = instance.tuple_width.max(width);
        }
        names[owner].instances.push(id);
        names[*instance.head.last().expect("it has the owner")].dependants.push(id);
        Ok(())
    }
}
