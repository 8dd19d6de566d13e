//! What a text declares, and where. It takes parsing alone, so it works on any text.

use bumpalo::Bump;
use tyfam_base::{Diagnostic, Interner};
use tyfam_syntax::ast::{DataBody, Decl, DeclKind, Flavour, Name, Path, Type, TypeKind};
use tyfam_syntax::extension::Extensions;

use super::render::one_line;
use crate::{Span, TypeDefinition};

pub struct Outline {
    pub extensions: Vec<Span>,
    pub module: Option<Span>,
    pub imports: Vec<Span>,
    /// In order. A declaration with a syntax error has none.
    pub items: Vec<Item>,
    pub queries: Vec<Span>,
    pub errors: Vec<Diagnostic>,
}

/// One name of one declaration. `f, g :: t` gives two items, and so do two clauses of `f`.
#[derive(Clone)]
pub struct Item {
    pub sort: Sort,
    /// An operator has no brackets. For an instance, this is its head.
    pub name: String,
    pub name_span: Span,
    /// The whole declaration.
    pub span: Span,
    /// Its constructors and their fields, or the items of its `where`.
    pub members: Vec<Item>,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Sort {
    /// With the span of the type.
    Signature(Span),
    /// With the keyword and the precedence, such as `infixl 6`.
    Fixity(String),
    KindSignature,
    Roles,
    /// A clause with parameters.
    Function,
    /// `x = e`, or one variable of a pattern binding.
    Variable,
    Data,
    Constructor,
    Field,
    Synonym,
    OpenFamily,
    ClosedFamily,
    DataFamily,
    Class,
    /// Of a class: `instance` or `deriving instance`.
    Instance,
    /// A class in the `deriving` clause of the type that it is a member of.
    Derived,
    TypeInstance,
    DataInstance,
    Default,
}

impl Outline {
    /// The outline of `text`, with spans as if it began at `offset`. Errors are not shifted.
    pub fn new(text: &str, offset: usize) -> Outline {
        Outline::under(Extensions::default(), text, offset)
    }

    /// Likewise, with the `extensions` that are on before any pragma.
    pub fn under(extensions: Extensions, text: &str, offset: usize) -> Outline {
        let (arena, mut names) = (Bump::new(), Interner::default());
        let (module, errors) = tyfam_syntax::parse_under(extensions, text, &arena, &mut names);
        let reader = Reader { text, offset, names: &names };
        Outline {
            extensions: module.extension_names.iter().map(|&it| reader.span(it)).collect(),
            module: module.name.map(|it| reader.span(it.span)),
            imports: module.imports.iter().map(|it| reader.span(it.span)).collect(),
            items: reader.items(module.decls),
            queries: module.queries.iter().map(|it| reader.span(it.span)).collect(),
            errors,
        }
    }
}

impl Item {
    /// This item, and its members at every depth.
    pub fn with_members(&self) -> Vec<&Item> {
        [self].into_iter().chain(self.members.iter().flat_map(Item::with_members)).collect()
    }
}

/// `name` as it is written outside infix position.
pub fn prefix(name: &str) -> String {
    if name.starts_with(is_name_part) { name.to_owned() } else { format!("({name})") }
}

/// `name` as it is written in infix position.
pub fn infix(name: &str) -> String {
    if name.starts_with(is_name_part) { format!("`{name}`") } else { name.to_owned() }
}

/// The line `type T :: kind`.
pub fn kind_signature(ty: TypeDefinition<'_>) -> String {
    format!("type {} :: {}", prefix(ty.name()), ty.kind())
}

/// White space as wide as the line of `text` before `offset`.
pub fn indentation(text: &str, offset: usize) -> String {
    let line = text[..offset].rsplit('\n').next().unwrap_or_default();
    line.chars().map(|it| if it == '\t' { it } else { ' ' }).collect()
}

pub fn is_name_part(it: char) -> bool {
    it.is_alphanumeric() || it == '_' || it == '\''
}

struct Reader<'a> {
    text: &'a str,
    offset: usize,
    names: &'a Interner,
}

impl Reader<'_> {
    fn items(&self, decls: &[Decl<'_>]) -> Vec<Item> {
        decls.iter().flat_map(|decl| self.declaration(decl)).collect()
    }

    fn declaration(&self, decl: &Decl<'_>) -> Vec<Item> {
        let each = |sort: Sort, names: &[Name]| {
            names.iter().map(|&name| self.named(sort.clone(), name, decl.span)).collect()
        };
        let one = |sort, name, members| vec![Item { members, ..self.named(sort, name, decl.span) }];
        let headed = |sort, head, members| {
            let name_span = instance_head(head).span;
            let name = one_line(&self.text[name_span.range()]);
            let (name_span, span) = (self.span(name_span), self.span(decl.span));
            vec![Item { sort, name, name_span, span, members }]
        };
        match decl.kind {
            DeclKind::Signature(names, ty) => each(Sort::Signature(self.span(ty.span)), names),
            DeclKind::Fixity(fixity, names) => each(Sort::Fixity(fixity.to_string()), names),
            DeclKind::KindSignature(name, _) => each(Sort::KindSignature, &[name]),
            DeclKind::Roles(Path { symbol, span, .. }, _) => {
                each(Sort::Roles, &[Name { symbol, span }])
            }
            DeclKind::Clause(it) if it.params.is_empty() => each(Sort::Variable, &[it.name]),
            DeclKind::Clause(it) => each(Sort::Function, &[it.name]),
            DeclKind::Binding(pattern, _) => match pattern.variables(|_| Vec::new()) {
                names if names.is_empty() => vec![self.unnamed(Sort::Variable, "_", decl.span)],
                names => each(Sort::Variable, &names),
            },
            DeclKind::Data(head, body) => one(Sort::Data, head.name, self.data_body(body)),
            DeclKind::Synonym(head, _) => each(Sort::Synonym, &[head.name]),
            DeclKind::Family(family) => match family.flavour {
                Flavour::Data => each(Sort::DataFamily, &[family.head.name]),
                Flavour::Open => each(Sort::OpenFamily, &[family.head.name]),
                Flavour::Closed(_) => each(Sort::ClosedFamily, &[family.head.name]),
            },
            DeclKind::Class(class) => one(Sort::Class, class.head.name, self.items(class.decls)),
            DeclKind::Instance(_, head, members) => {
                headed(Sort::Instance, head, self.items(members))
            }
            DeclKind::Deriving(it) => headed(Sort::Instance, it.head, Vec::new()),
            DeclKind::TypeInstance(it) => headed(Sort::TypeInstance, it.lhs.ty, Vec::new()),
            DeclKind::DataInstance(head, body) => {
                headed(Sort::DataInstance, head.ty, self.data_body(body))
            }
            DeclKind::Default(_) => vec![self.unnamed(Sort::Default, "default", decl.span)],
            DeclKind::DefaultSignature(..) | DeclKind::Broken(_) => Vec::new(),
        }
    }

    fn data_body(&self, body: &DataBody<'_>) -> Vec<Item> {
        let constructor = |it: &tyfam_syntax::ast::Constructor<'_>| {
            let fields = it.fields.iter().filter_map(|field| {
                field.name.map(|name| self.named(Sort::Field, name, name.span.to(field.ty.span)))
            });
            Item { members: fields.collect(), ..self.named(Sort::Constructor, it.name, it.span) }
        };
        let derived = |class: &Type<'_>| {
            self.unnamed(Sort::Derived, &self.text[class.span.range()], class.span)
        };
        let classes = body.deriving.iter().flat_map(|clause| clause.classes);
        body.constructors.iter().map(constructor).chain(classes.map(derived)).collect()
    }

    fn named(&self, sort: Sort, name: Name, span: tyfam_base::Span) -> Item {
        let item = self.unnamed(sort, self.names.text(name.symbol), span.to(name.span));
        Item { name_span: self.span(name.span), ..item }
    }

    fn unnamed(&self, sort: Sort, name: &str, span: tyfam_base::Span) -> Item {
        let span = self.span(span);
        Item { sort, name: name.to_owned(), name_span: span.clone(), span, members: Vec::new() }
    }

    fn span(&self, span: tyfam_base::Span) -> Span {
        self.offset + span.start as usize..self.offset + span.end as usize
    }
}

fn instance_head<'a>(mut ty: &'a Type<'a>) -> &'a Type<'a> {
    while let TypeKind::Forall((_, rest)) | TypeKind::Qualified((_, rest)) = ty.kind {
        ty = rest;
    }
    ty
}
