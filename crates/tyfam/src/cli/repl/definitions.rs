//! The declarations in force, and which of them a new one replaces.

use rustc_hash::FxHashSet;

use crate::Span;
use crate::cli::outline::{Item, Outline, Sort, is_name_part};

#[derive(Clone, Default)]
pub struct Definitions {
    pub extensions: Vec<Span>,
    pub module: Option<Span>,
    pub imports: Vec<Span>,
    pub items: Vec<Item>,
}

/// What an item says. One input alone may say it, and a later one takes over.
#[derive(PartialEq, Eq, Hash)]
enum Claim {
    Value(String),
    Signature(String),
    Fixity(String),
    Type(String),
    KindSignature(String),
    Roles(String),
    /// The words of the head, with each variable numbered.
    Instance(Vec<String>),
    /// That a family or class starts afresh. No item says this of itself.
    AllInstances(String),
    /// A class, and a type that derives it.
    Derived(String, String),
    Default,
}

impl Definitions {
    /// Adds the declarations of `outline`, and gives back those that they replace.
    pub fn add(&mut self, outline: Outline) -> Vec<Item> {
        self.extensions.extend(outline.extensions);
        self.module = outline.module.or(self.module.take());
        self.imports.extend(outline.imports);
        let replaced = self.remove_replaced_by(&outline.items);
        self.items.extend(outline.items);
        replaced
    }

    /// Puts a new version of the file in place of the text `old`. What was typed stays, unless the
    /// file now defines it too; that is given back.
    pub fn swap_file(&mut self, old: Option<&Span>, outline: Outline) -> Vec<Item> {
        let is_typed = |span: &Span| old.is_none_or(|old| !old.contains(&span.start));
        self.extensions.retain(is_typed);
        self.imports.retain(is_typed);
        self.items.retain(|item| is_typed(&item.span));
        self.module.take_if(|span| !is_typed(span));
        self.add(outline)
    }

    fn remove_replaced_by(&mut self, new: &[Item]) -> Vec<Item> {
        let defined = new.iter().flat_map(|item| match item.sort {
            // The methods of an instance are those of its class.
            Sort::Instance => {
                let data = item.members.iter().filter(|it| it.sort == Sort::DataInstance);
                [item].into_iter().chain(data.flat_map(Item::with_members)).collect()
            }
            _ => item.with_members(),
        });
        let claims: FxHashSet<Claim> = defined.flat_map(overrides).collect();
        let is_replaced = |item: &&Item| match claim(item) {
            Claim::Instance(head) => {
                let is_fresh = |word: &str| claims.contains(&Claim::AllInstances(word.to_owned()));
                let mut names = head.iter().filter(|&word| word != "(").cloned();
                let derived =
                    names.next().zip(names.next()).map(|(class, ty)| Claim::Derived(class, ty));
                owner(&head).is_some_and(is_fresh)
                    || derived.is_some_and(|it| claims.contains(&it))
                    || claims.contains(&Claim::Instance(head))
            }
            claim => claims.contains(&claim),
        };
        // The variables of a pattern binding go together.
        let key = |item: &Item| match item.sort {
            Sort::Variable => item.span.start,
            _ => item.name_span.start,
        };
        let doomed: FxHashSet<usize> = self.items.iter().filter(is_replaced).map(key).collect();
        self.items.extract_if(.., |item| doomed.contains(&key(item))).collect()
    }
}

/// Whether `item` defines something, rather than describing what another defines.
pub fn is_definition(item: &Item) -> bool {
    !matches!(item.sort, Sort::Signature(_) | Sort::KindSignature | Sort::Roles | Sort::Fixity(_))
}

pub fn declares_type(item: &Item) -> bool {
    matches!(claim(item), Claim::Type(_))
}

/// Whether `item` is an instance of the family or class `name`.
pub fn is_instance_of(item: &Item, name: &str) -> bool {
    matches!(claim(item), Claim::Instance(head) if owner(&head) == Some(name))
}

fn claim(item: &Item) -> Claim {
    let name = item.name.clone();
    match item.sort {
        Sort::Signature(_) => Claim::Signature(name),
        Sort::Fixity(_) => Claim::Fixity(name),
        Sort::KindSignature => Claim::KindSignature(name),
        Sort::Roles => Claim::Roles(name),
        Sort::Function | Sort::Variable | Sort::Constructor | Sort::Field => Claim::Value(name),
        Sort::Data
        | Sort::Synonym
        | Sort::OpenFamily
        | Sort::ClosedFamily
        | Sort::DataFamily
        | Sort::Class => Claim::Type(name),
        Sort::Instance | Sort::Derived | Sort::TypeInstance | Sort::DataInstance => {
            Claim::Instance(words(&name))
        }
        Sort::Default => Claim::Default,
    }
}

/// The claims that `item` puts an end to. A new definition outdates the old signature too.
fn overrides(item: &Item) -> Vec<Claim> {
    let name = || item.name.clone();
    match claim(item) {
        own @ Claim::Value(_) => vec![own, Claim::Signature(name())],
        own @ Claim::Type(_) => {
            let classes = item.members.iter().filter(|it| it.sort == Sort::Derived);
            let derived = classes.map(|class| Claim::Derived(class.name.clone(), name()));
            derived
                .chain([
                    own,
                    Claim::KindSignature(name()),
                    Claim::Roles(name()),
                    Claim::AllInstances(name()),
                ])
                .collect()
        }
        own => vec![own],
    }
}

/// `head` up to spacing, ticks and the names of variables.
fn words(head: &str) -> Vec<String> {
    let is_symbol = |it: char| !is_name_part(it) && !" ()[],`".contains(it);
    let (mut words, mut variables, mut rest) = (Vec::new(), Vec::new(), head);
    while let Some(first) = rest.chars().next() {
        let after = match first {
            '\'' => &rest[1..],
            _ if is_name_part(first) => rest.trim_start_matches(is_name_part),
            _ if is_symbol(first) => rest.trim_start_matches(is_symbol),
            _ => &rest[1..],
        };
        let word = &rest[..rest.len() - after.len()];
        if first.is_lowercase() || first == '_' {
            let known = variables.iter().position(|&it| it == word && word != "_");
            words.push(known.unwrap_or(variables.len()).to_string());
            variables.push(word);
        } else if first != ' ' && first != '\'' {
            words.push(word.to_owned());
        }
        rest = after;
    }
    words
}

/// The family or class in a head: an operator outside brackets, or else the first name.
fn owner(head: &[String]) -> Option<&str> {
    let (mut depth, mut words) = (0, head.iter().map(String::as_str));
    while let Some(word) = words.next() {
        match word {
            "(" | "[" => depth += 1,
            ")" | "]" => depth -= 1,
            "`" if depth == 0 => return words.next(),
            _ if depth == 0 && !word.starts_with(is_name_part) => return Some(word),
            _ => {}
        }
    }
    head.iter().map(String::as_str).find(|&word| word != "(")
}
