//! What the index needs to know about a piece of syntax.

use tyfam_syntax::ast::{self, Binder, DataBody, Decl, DeclKind, Flavour, Type, TypeArg, TypeKind};
use tyfam_syntax::fixity::Item;

use crate::Fallible;

pub fn type_name(decl: &Decl) -> Option<ast::Name> {
    match decl.kind {
        DeclKind::Data(head, _)
        | DeclKind::Synonym(head, _)
        | DeclKind::Family(ast::Family { head, .. })
        | DeclKind::Class(ast::Class { head, .. }) => Some(head.name),
        _ => None,
    }
}

/// Whether `annotation` gives the kind or the roles of `decl`.
pub fn describes(annotation: &Decl, decl: Option<&Decl>) -> bool {
    let declared = decl.and_then(type_name).map(|it| it.symbol);
    match annotation.kind {
        DeclKind::KindSignature(name, _) => declared == Some(name.symbol),
        DeclKind::Roles(path, _) => declared == Some(path.symbol),
        _ => false,
    }
}

/// The positions of the arguments that must be known before an instance of `decl` is of any use,
/// unless that is all of them. Improvement needs fewer than matching does: `MonadState s m` takes
/// its `s` from the instance that `m` selects.
pub fn selectors(decl: &Decl) -> Option<Vec<usize>> {
    match decl.kind {
        DeclKind::Family(family) => family.injectivity.map(|_| Vec::new()),
        DeclKind::Class(class) if class.decls.iter().any(|it| selectors(it).is_some()) => {
            Some(Vec::new())
        }
        DeclKind::Class(&ast::Class { head, dependencies: all @ [_, ..], .. }) => {
            let selects = |&at: &usize| {
                let param = head.params[at].name.symbol;
                all.iter().all(|it| it.from.iter().any(|from| from.symbol == param))
            };
            Some((0..head.params.len()).filter(selects).collect())
        }
        _ => None,
    }
}

/// The constructors and fields, once each.
pub fn body_names(body: &DataBody) -> Vec<ast::Name> {
    let fields = body.constructors.iter().flat_map(|it| it.fields).filter_map(|it| it.name);
    let mut fields: Vec<_> = fields.collect();
    fields.sort_by_key(|it| it.symbol);
    fields.dedup_by_key(|it| it.symbol);
    body.constructors.iter().map(|it| it.name).chain(fields).collect()
}

/// What `ty` applies, under any `forall` and context, and its visible arguments.
pub fn spine<'a>(ty: &Type<'a>) -> Fallible<(Type<'a>, Vec<Type<'a>>)> {
    match ty.kind {
        TypeKind::Forall((_, inner))
        | TypeKind::Qualified((_, inner))
        | TypeKind::Annotated((inner, _))
        | TypeKind::Paren(inner) => spine(inner),
        TypeKind::App((head, more)) => {
            let (head, mut arguments) = spine(head)?;
            arguments.extend(more.iter().filter_map(|it| match *it {
                TypeArg::Type(ty) => Some(ty),
                TypeArg::Kind(_) => None,
            }));
            Ok((head, arguments))
        }
        TypeKind::Operators([Item::Operand(left), Item::Operator(it), Item::Operand(right)]) => {
            Ok((operator(it), vec![*left, *right]))
        }
        TypeKind::Operators(_) => {
            Err("parenthesise the operators in the head of an instance".into())
        }
        _ => Ok((*ty, Vec::new())),
    }
}

fn operator(it: &ast::Operator) -> Type<'_> {
    Type { kind: TypeKind::Marked(it), span: it.path.span }
}

/// The leaves of every type in `decl`, but for those in the signatures of a class's methods.
pub fn leaves<'a>(decl: &Decl<'a>) -> Vec<Type<'a>> {
    let (mut pending, mut leaves) = (types(decl), Vec::new());
    while let Some(ty) = pending.pop() {
        match ty.kind {
            TypeKind::App((head, arguments)) => {
                pending.push(*head);
                pending.extend(arguments.iter().map(TypeArg::ty));
            }
            TypeKind::Operators(items) => items.iter().for_each(|item| match item {
                Item::Operand(it) => pending.push(*it),
                Item::Operator(it) => leaves.push(operator(it)),
                Item::Negate(_) => {}
            }),
            TypeKind::Function((one, other)) | TypeKind::Annotated((one, other)) => {
                pending.extend([one, other])
            }
            TypeKind::List(inner) | TypeKind::Paren(inner) => pending.push(*inner),
            TypeKind::PromotedList(parts)
            | TypeKind::Tuple(parts)
            | TypeKind::PromotedTuple(parts) => pending.extend(*parts),
            TypeKind::Forall((binders, body)) => pending.extend(kinds(binders).chain([*body])),
            TypeKind::Qualified((context, body)) => pending.extend(context.iter().chain([body])),
            _ => leaves.push(ty),
        }
    }
    leaves
}

/// The outermost types of `decl`.
fn types<'a>(decl: &Decl<'a>) -> Vec<Type<'a>> {
    let sides = |it: &ast::Equation<'a>| [*it.lhs.ty, *it.rhs];
    match decl.kind {
        DeclKind::Signature(_, ty)
        | DeclKind::DefaultSignature(_, ty)
        | DeclKind::KindSignature(_, ty) => vec![*ty],
        DeclKind::Data(head, body) => kinds(head.params).chain(body_types(body)).collect(),
        DeclKind::DataInstance(head, body) => body_types(body).chain([*head.ty]).collect(),
        DeclKind::Synonym(head, rhs) => kinds(head.params).chain([*rhs]).collect(),
        DeclKind::Family(&ast::Family { head, kind, flavour, .. }) => {
            let equations = if let Flavour::Closed(all) = flavour { all } else { &[] };
            kinds(head.params)
                .chain(kind.copied())
                .chain(equations.iter().flat_map(sides))
                .collect()
        }
        DeclKind::TypeInstance(equation) => sides(equation).into(),
        DeclKind::Class(class) => {
            let others =
                class.decls.iter().filter(|it| !matches!(it.kind, DeclKind::Signature(..)));
            let header = kinds(class.head.params).chain(class.context.iter().copied());
            header.chain(others.flat_map(types)).collect()
        }
        DeclKind::Instance(_, head, members) => {
            members.iter().flat_map(types).chain([*head]).collect()
        }
        _ => Vec::new(),
    }
}

fn body_types<'a>(body: &DataBody<'a>) -> impl Iterator<Item = Type<'a>> {
    let parts = body.constructors.iter().flat_map(|it| {
        let fields = it.fields.iter().map(|field| field.ty);
        let rest = it.context.iter().chain(fields).chain(it.result).copied();
        kinds(it.binders.unwrap_or_default()).chain(rest)
    });
    parts.chain(body.kind.copied())
}

fn kinds<'a>(binders: &[Binder<'a>]) -> impl Iterator<Item = Type<'a>> {
    binders.iter().filter_map(|it| it.kind.copied())
}
