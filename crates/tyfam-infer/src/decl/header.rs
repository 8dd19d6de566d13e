//! The header of a declaration: its parameters, and the kind of the constructor that it declares.

use rustc_hash::{FxHashMap, FxHashSet};

use tyfam_resolve::tree::{
    self, Binder, Definition, Extension, SigType, TypeBody, TypeDecl, TypeKind,
};
use tyfam_types::{RigidRole, Sort, TyCon, TyConInfo, Type, Types};

use super::Declarer;
use crate::globals::{Entry, Globals};
use crate::kinds::Binders;
use crate::result::{Checks, DeclarationFault, Feature};

#[derive(Clone)]
pub(super) struct Header<'a> {
    pub decl: &'a TypeDecl<'a>,
    /// The class of an associated family, and otherwise the declaration itself.
    owner: tree::TyConId,
    pub con: TyCon,
    /// The kind variables that the user named. They are flexible until the header is closed.
    named: Types,
    /// The variables of a standalone kind signature.
    declared: Option<Types>,
    /// The kind parameters, once the header is closed.
    pub invisible: Types,
    pub params: Types,
    /// The kind that is left after the parameters.
    pub result: Type,
}

impl Header<'_> {
    pub fn all_params(&self) -> Types {
        self.invisible.iter().chain(&self.params).copied().collect()
    }
}

fn sort_of(decl: &TypeDecl<'_>) -> Sort {
    match decl.body {
        TypeBody::Data(_) => Sort::Data,
        TypeBody::Synonym(_) => Sort::Synonym,
        TypeBody::OpenFamily | TypeBody::ClosedFamily(_) => Sort::Family,
        TypeBody::DataFamily => Sort::DataFamily,
        TypeBody::Class(_) => Sort::Class,
    }
}

/// The result kind as written. For a synonym, it is the annotation round its right side.
fn written_result<'a>(decl: &TypeDecl<'a>) -> Option<&'a tree::Type<'a>> {
    match decl.body {
        TypeBody::Synonym(&tree::Type { kind: TypeKind::Annotated((_, kind)), .. }) => Some(kind),
        _ => decl.result_kind,
    }
}

/// An open family has no body to infer kinds from, so those that it leaves out are `Type`.
fn omits_type(decl: &TypeDecl<'_>) -> bool {
    decl.kind_signature.is_none()
        && matches!(decl.body, TypeBody::OpenFamily | TypeBody::DataFamily)
}

/// Whether the header alone gives the kind (a "complete user-supplied kind"). If so, the body
/// may use the declaration at other kinds.
pub(super) fn has_complete_kind(globals: &Globals<'_>, decl: &TypeDecl<'_>) -> bool {
    let Globals { names, extensions, .. } = globals;
    let result = written_result(decl);
    let first_occurs_in_result = |&var: &tree::TyVarId| {
        result.is_some_and(|kind| kind.span.contains(names.type_variables[var].span))
    };
    let is_annotated = decl.params.iter().all(|param| param.kind.is_some());
    decl.kind_signature.is_some()
        || match decl.body {
            TypeBody::OpenFamily | TypeBody::DataFamily => true,
            // `data T :: forall k. k -> Type` leaves nothing to infer, with or without the rule.
            TypeBody::Data(_) if decl.implicit.is_empty() => is_annotated,
            _ if !extensions.has(Extension::CUSKs) || !extensions.has(Extension::PolyKinds) => {
                false
            }
            TypeBody::Class(_) => is_annotated,
            TypeBody::Data(_) => is_annotated && !decl.implicit.iter().any(first_occurs_in_result),
            TypeBody::Synonym(_) | TypeBody::ClosedFamily(_) => is_annotated && result.is_some(),
        }
}

impl<'a> Declarer<'_, 'a> {
    /// Binds the parameters, and declares the constructor with a monomorphic kind.
    pub fn open_header(
        &mut self,
        decl: &'a TypeDecl<'a>,
        owner: tree::TyConId,
    ) -> Checks<Header<'a>> {
        let signature = decl.kind_signature.map(|it| self.kind_signature(it)).transpose()?;
        let mut named = Types::new();
        for &id in decl.implicit {
            // An associated family shares some variables with its class.
            let shared = self.written.variables.get(&id).copied();
            named.push(
                shared.unwrap_or_else(|| self.kinds().bind_implicit(&[id], Binders::Flexible)[0]),
            );
        }
        let params: Types =
            decl.params.iter().map(|&param| self.parameter(param, decl)).collect::<Checks<_>>()?;
        let result = self.result_kind(decl, &mut named)?;
        let kinds: Types = params.iter().map(|&param| self.store.kind_of(param)).collect();
        let kind = self.store.functions(&kinds, result);

        let definition = self.globals.names.types[decl.id];
        let mut info = TyConInfo::new(definition.name, sort_of(decl), kind);
        info.arity = params.len();
        info.fixity = self.globals.types.fixities.get(&decl.id).copied().unwrap_or(info.fixity);
        let con = self.store.define().tycons.push(info);
        *self.globals.places.tycons.entry(con) = definition.span;
        if let Some((_, declared)) = &signature {
            self.match_kind_signature(decl, kind, *declared)?;
        }
        let declared = signature.map(|(vars, _)| vars);
        Ok(Header { decl, owner, con, named, declared, invisible: Types::new(), params, result })
    }

    fn kind_signature(&mut self, signature: &'a SigType<'a>) -> Checks<(Types, Type)> {
        let mut written = self.kinds().bind_implicit(signature.implicit, Binders::Rigid);
        let (explicit, kind) = self.kinds().prenex_kind(&signature.body, Binders::Rigid)?;
        written.extend(explicit);
        let mut kind = [kind];
        Ok((self.kinds().quantify(&written, &mut kind, signature.body.span)?, kind[0]))
    }

    fn match_kind_signature(&mut self, decl: &TypeDecl<'a>, kind: Type, declared: Type) -> Checks {
        if self.kinds().unify(kind, declared) {
            return Ok(());
        }
        let Definition { name, span } = self.globals.names.types[decl.id];
        let signature = decl.kind_signature.map_or(decl.span, |it| it.body.span);
        self.reject(span, DeclarationFault::KindSignature { name, kind, declared, signature })
    }

    fn parameter(&mut self, param: Binder<'a>, decl: &TypeDecl<'a>) -> Checks<Type> {
        let written =
            param.kind.map(|kind| Ok((self.kinds().kind(kind)?, kind.span))).transpose()?;
        if let Some(&shared) = self.written.variables.get(&param.var) {
            if let Some((expected, span)) = written {
                let kind = self.store.kind_of(shared);
                self.kinds().expect_kind(span, (shared, kind), expected)?;
            }
            return Ok(shared);
        }
        let kind = match written {
            Some((kind, _)) => kind,
            None if omits_type(decl) => Type::TYPE,
            None => self.kinds().fresh_kind(),
        };
        Ok(self.kinds().bind_type_variable(param, kind, Binders::Rigid))
    }

    fn result_kind(&mut self, decl: &TypeDecl<'a>, named: &mut Types) -> Checks<Type> {
        Ok(match (written_result(decl), decl.body) {
            (Some(written), TypeBody::Data(_) | TypeBody::DataFamily) => {
                let (vars, kind) = self.kinds().prenex_kind(written, Binders::Flexible)?;
                named.extend(vars);
                kind
            }
            (Some(written), _) => self.kinds().kind(written)?,
            (None, TypeBody::Class(_)) => Type::CONSTRAINT,
            (None, TypeBody::Data(_)) => Type::TYPE,
            (None, _) if omits_type(decl) => Type::TYPE,
            (None, _) => self.kinds().fresh_kind(),
        })
    }

    /// Makes the named kind variables rigid. They must still be variables and, unless a kind
    /// signature equates them, differ from the others of their declaration. `seen` has what those
    /// became, with the owner of each header.
    pub fn fix_named_variables(
        &mut self,
        header: &mut Header<'a>,
        seen: &mut FxHashMap<(tree::TyConId, Type), Type>,
    ) -> Checks {
        for var in &mut header.named {
            let name = self.variable_name(*var);
            let mut value = self.store.shallow(*var);
            if self.store.as_flex(value).is_some() {
                value = self.store.make_rigid(value, name, RigidRole::Specified, self.level);
            }
            let is_taken = *seen.entry((header.owner, value)).or_insert(*var) != *var;
            if self.store.as_rigid(value).is_none() || (is_taken && header.declared.is_none()) {
                let span = self.globals.names.types[header.decl.id].span;
                return self.reject(span, DeclarationFault::SpecificKindVariable { name, value });
            }
            *var = value;
        }
        Ok(())
    }

    fn variable_name(&self, var: Type) -> Option<tyfam_base::Symbol> {
        match self.store.as_flex(var).map(|var| self.store.flex_role(var)) {
            Some(tyfam_types::FlexRole::Unknown(name)) => name,
            Some(tyfam_types::FlexRole::Flatten) => None,
            None => self.store.binder(var).name,
        }
    }

    /// Generalises the kind of the constructor.
    pub fn close_header(&mut self, header: &mut Header<'a>) -> Checks {
        // A parameter of an associated family may be a kind variable of its class.
        header.params.iter_mut().for_each(|param| *param = self.store.follow(*param));
        let kind = self.store.tycons[header.con].kind;
        let mut roots = header.named.clone();
        roots.push(kind);
        self.kinds().default_kinds(&roots);
        self.kinds().generalise_kinds(&roots);
        let mut vars = self.store.free_variables(&roots);
        let params: FxHashSet<Type> = header.params.iter().copied().collect();
        if vars.iter().any(|var| params.contains(var)) {
            return self
                .reject(self.globals.names.types[header.decl.id].span, Feature::DependentKinds);
        }
        vars.sort_by_key(|&var| self.store.binder(var).role != RigidRole::Inferred);
        header.invisible = match header.declared.take() {
            Some(declared) => declared,
            None => self.store.free_variables(&vars).into(),
        };
        header.all_params().into_iter().for_each(|var| self.store.zonk_binder(var));
        header.result = self.store.resolve(header.result);
        let kind = self.store.resolve(kind);
        let kind = self.store.forall(&header.invisible, &[], kind);
        let (old, invisible) = (self.store.tycons[header.con].clone(), header.invisible.len());
        let info = TyConInfo { kind, invisible, arity: old.arity + invisible, ..old };
        if invisible == 0 {
            self.store.define().tycons[header.con] = info;
        } else {
            // The types of the first pass lack kind arguments, so they keep the monomorphic constructor.
            let place = self.globals.places.tycons[header.con];
            header.con = self.store.define().tycons.push(info);
            *self.globals.places.tycons.entry(header.con) = place;
            self.globals.types.declared[header.decl.id] = Entry::Ready(header.con);
        }
        Ok(())
    }
}
