//! A group of mutually recursive type declarations.
//!
//! Their kinds are inferred as the types of functions are: monomorphic inside the group, unless the
//! header is complete, and generalised afterwards. A second pass then elaborates the bodies.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Span;
use tyfam_resolve::tree::{self, Con, ConId, TyConId, TypeBody, TypeDecl};
use tyfam_types::{Flags, Notation, Openness, Sort, TyConInfo, Type};

use super::Declarer;
use super::class::Families;
use super::header::{Header, has_complete_kind};
use crate::Globals;
use crate::globals::{Entry, Synonym, Variable};
use crate::kinds::{Binders, promoted_kind};
use crate::result::{Checks, Title};

fn families<'a>(decl: &TypeDecl<'a>) -> &'a [TypeDecl<'a>] {
    match decl.body {
        TypeBody::Class(class) => class.families,
        _ => &[],
    }
}

fn constructors<'a>(decl: &TypeDecl<'a>) -> &'a [tree::Constructor<'a>] {
    match decl.body {
        TypeBody::Data(def) => def.constructors,
        _ => &[],
    }
}

/// The synonyms keep their order, in which each follows those that it expands to.
fn synonyms_first(headers: &mut [Header<'_>]) {
    headers.sort_by_key(|header| !matches!(header.decl.body, TypeBody::Synonym(_)));
}

impl<'a> Declarer<'_, 'a> {
    pub(super) fn type_group(&mut self, group: &'a [TypeDecl<'a>]) {
        for decl in group {
            self.globals.types.declared[decl.id] = Entry::InProgress;
            families(decl)
                .iter()
                .for_each(|it| self.globals.types.declared[it.id] = Entry::InProgress);
            constructors(decl)
                .iter()
                .for_each(|it| self.globals.data.constructors[it.id] = Entry::InProgress);
        }
        let outcome = self.step(
            Title::Types(group),
            group.first().map_or(Span::NOWHERE, |it| it.span),
            |this| {
                this.deeper(|this| this.define_group(group));
                this.written.unfinished.clear();
                group.iter().flat_map(constructors).for_each(|it| this.finish_constructor(it.id));
                this.note_intrinsics();
                Ok(())
            },
        );
        if outcome.is_err() {
            group.iter().for_each(|decl| self.withdraw(decl));
        }
    }

    fn define_group(&mut self, group: &'a [TypeDecl<'a>]) {
        let (mut headers, failed) = self.infer_kinds(group);
        let positions: FxHashMap<_, _> = group.iter().map(|it| it.id).zip(0..).collect();
        headers.sort_by_cached_key(|header| positions.get(&header.decl.id));
        synonyms_first(&mut headers);
        let inner = headers.iter().filter(|it| !positions.contains_key(&it.decl.id));
        let families = inner.map(|it| (it.decl.id, it)).collect();
        headers.iter().for_each(|header| self.declare_injectivity(header));
        for header in &headers {
            let known = self.faults.found.len();
            self.define(header, &families);
            if failed.contains(&header.decl.id) {
                // The first pass has said it already.
                self.faults.found.truncate(known);
            }
        }
        headers.iter().for_each(|header| self.check_superclasses(header));
        self.check_roles(&headers);
    }

    /// Declares the constructor as a type too, if the program uses it so.
    fn finish_constructor(&mut self, id: ConId) {
        let Some(constructor) = self.globals.constructor(Con::Declared(id)) else {
            return self.globals.data.constructors[id] = Entry::Absent;
        };
        if let Some(&is_ticked) = self.globals.names.promoted.get(&id)
            && let Ok((vars, body)) = promoted_kind(self.store, constructor)
        {
            let kind = self.store.forall(&vars, &[], body);
            let mut info = TyConInfo::new(constructor.name, Sort::Promoted, kind);
            info.invisible = vars.len();
            info.fixity =
                self.globals.types.constructor_fixities.get(&id).copied().unwrap_or(info.fixity);
            info.notation = if is_ticked { Notation::TickedName } else { Notation::Name };
            self.globals.types.promoted.insert(id, self.store.define().tycons.push(info));
        }
    }

    /// Takes back all the names of a declaration whose types were cut short.
    fn withdraw(&mut self, decl: &TypeDecl<'a>) {
        let Globals { types, data, values, classes, .. } = &mut *self.globals;
        families(decl).iter().chain([decl]).for_each(|it| types.declared[it.id] = Entry::Absent);
        for constructor in constructors(decl) {
            data.constructors[constructor.id] = Entry::Absent;
            types.promoted.remove(&constructor.id);
            constructor
                .fields
                .iter()
                .filter_map(|it| it.name)
                .for_each(|it| values.set(it, Variable::Absent));
        }
        if let TypeBody::Class(class) = decl.body {
            for method in class.methods {
                values.set(method.name, Variable::Absent);
                classes.methods.remove(&method.name);
            }
        }
    }

    /// The closed headers, and the declarations whose bodies were found to be wrong on the way.
    fn infer_kinds(&mut self, group: &'a [TypeDecl<'a>]) -> (Vec<Header<'a>>, FxHashSet<TyConId>) {
        let (complete, partial): (Vec<_>, Vec<_>) =
            group.iter().partition(|decl| has_complete_kind(self.globals, decl));
        let mut headers = self.open_headers(&complete);
        self.close_headers(&mut headers);
        self.written.unfinished.extend(headers.iter().map(|header| header.con));
        let mut inferred = self.open_headers(&partial);
        self.written.unfinished.extend(inferred.iter().map(|header| header.con));
        // GHC starts from the last declaration, which decides who is blamed for a clash.
        inferred.sort_by_key(|header| Reverse(header.decl.span.start));
        let (mut failed, mut unread) = (FxHashSet::default(), FxHashSet::default());
        for header in &inferred {
            let known = self.faults.found.len();
            let was_tainted = std::mem::take(&mut self.faults.current().is_tainted);
            self.constrain_kinds(header);
            if self.faults.found.len() > known {
                failed.insert(header.decl.id);
            } else if self.faults.current().is_tainted && !constructors(header.decl).is_empty() {
                unread.insert(header.decl.id);
            }
            self.faults.current().is_tainted |= was_tainted;
        }
        inferred.reverse();
        self.close_headers(&mut inferred);
        self.written.unfinished.extend(inferred.iter().map(|header| header.con));
        // In `data T a = T (Unknown a)`, the kind of `a` is unknown rather than polymorphic.
        self.retain_sound(&mut inferred, |this, header| {
            let is_guess = unread.contains(&header.decl.id) && !header.invisible.is_empty();
            if is_guess { Err(this.faults.skip()) } else { Ok(()) }
        });
        headers.append(&mut inferred);
        (headers, failed)
    }

    /// A class's header is followed by those of its families.
    fn open_headers(&mut self, decls: &[&'a TypeDecl<'a>]) -> Vec<Header<'a>> {
        let mut headers = Vec::new();
        for &decl in decls {
            let mut is_sound = true;
            for member in [decl].into_iter().chain(families(decl)) {
                match is_sound.then(|| self.open_header(member, decl.id)) {
                    Some(Ok(header)) => headers.push(header),
                    _ => {
                        is_sound &= member.id != decl.id;
                        self.globals.types.declared[member.id] = Entry::Absent;
                    }
                }
            }
        }
        headers.iter().for_each(|header| {
            self.globals.types.declared[header.decl.id] = Entry::Ready(header.con)
        });
        headers
    }

    fn close_headers(&mut self, headers: &mut Vec<Header<'a>>) {
        let mut seen = FxHashMap::default();
        self.retain_sound(headers, |this, header| this.fix_named_variables(header, &mut seen));
        self.retain_sound(headers, Self::close_header);
    }

    fn retain_sound(
        &mut self,
        headers: &mut Vec<Header<'a>>,
        mut step: impl FnMut(&mut Self, &mut Header<'a>) -> Checks,
    ) {
        headers.retain_mut(|header| {
            let outcome = step(self, header);
            outcome.map_err(|_| self.globals.types.declared[header.decl.id] = Entry::Absent).is_ok()
        });
    }

    /// The first pass over a body, which is run only for what it says about the header's kinds.
    fn constrain_kinds(&mut self, header: &Header<'a>) {
        match header.decl.body {
            TypeBody::Data(def) => self.constrain_constructors(def),
            TypeBody::Synonym(rhs) => {
                _ = self.deeper(|this| this.kinds().check_type(rhs, header.result))
            }
            TypeBody::ClosedFamily(equations) => {
                for equation in equations {
                    _ = self.deeper(|this| this.equation_sides(equation, Binders::Flexible));
                }
            }
            TypeBody::Class(class) => {
                _ = self.deeper(|this| this.kinds().context(class.superclasses));
                for signature in class.methods.iter().chain(class.default_signatures) {
                    _ = self.kinds().signature_type(signature.ty, Type::TYPE);
                }
            }
            TypeBody::OpenFamily | TypeBody::DataFamily => {}
        }
    }

    fn define(&mut self, header: &Header<'a>, families: &Families<'_, 'a>) {
        let outcome = match header.decl.body {
            TypeBody::Data(def) => self.data_declaration(header, def),
            TypeBody::Synonym(rhs) => self.synonym(header, rhs),
            TypeBody::ClosedFamily(equations) => {
                self.store.define().axioms.families.entry(header.con).openness = Openness::Closed;
                equations.iter().for_each(|equation| self.closed_equation(header.con, equation));
                Ok(())
            }
            TypeBody::Class(class) => self.class(header, class, families),
            TypeBody::DataFamily => self.data_family(header),
            TypeBody::OpenFamily => Ok(()),
        };
        if outcome.is_err() {
            self.globals.types.declared[header.decl.id] = Entry::Absent;
        }
    }

    fn synonym(&mut self, header: &Header<'a>, rhs: &'a tree::Type<'a>) -> Checks {
        let span = rhs.span;
        let rhs = self.deeper(|this| this.kinds().check_type(rhs, header.result))?;
        self.kinds().expect_no_custom_error(rhs, span)?;
        let (rhs, params) = (self.kinds().settle_right_side(rhs), header.all_params());
        let mut unused: FxHashSet<Type> = params.iter().copied().collect();
        if !unused.is_empty() {
            let expansion = self.store.resolve(rhs);
            self.store.for_each(expansion, Flags::RIGID, |part| _ = unused.remove(&part));
        }
        let keeps_arguments = unused.is_empty();
        self.globals.types.synonyms.insert(header.con, Synonym { params, rhs, keeps_arguments });
        Ok(())
    }
}
