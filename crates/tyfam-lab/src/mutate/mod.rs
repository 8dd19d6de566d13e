//! Small changes to a program that tend to keep its grammar and disturb its types.

mod atoms;
mod declarations;
pub mod outline;
mod theories;
pub mod token;

use fastrand::Rng;

use outline::Outline;

#[derive(Clone, Copy)]
pub struct Mutation {
    pub name: &'static str,
    /// Gives nothing if it finds no place to apply.
    change: fn(&Outline<'_>, &mut Rng) -> Option<String>,
}

macro_rules! mutations {
    ($($module:ident::$name:ident,)+) => {
        &[$(Mutation { name: stringify!($name), change: $module::$name }),+]
    };
}

const MUTATIONS: &[Mutation] = mutations![
    atoms::swap_type,
    atoms::swap_term,
    atoms::swap_variable,
    atoms::swap_constructor,
    atoms::drop_argument,
    atoms::add_argument,
    atoms::swap_arguments,
    declarations::drop_signature,
    declarations::drop_instance,
    declarations::drop_item,
    declarations::swap_items,
    declarations::swap_branches,
    declarations::drop_given,
    declarations::drop_forall,
    declarations::change_equation,
    declarations::add_equation,
    declarations::drop_pragma,
    declarations::add_pragma,
    theories::swap_word,
    theories::change_number,
    theories::change_overlap,
    theories::change_dependency,
];

/// One random change to `text` and its name, unless the mutation drawn changes nothing.
pub fn mutate(text: &str, rng: &mut Rng) -> Option<(String, &'static str)> {
    let Mutation { name, change } = rng.choice(MUTATIONS)?;
    let mutant = change(&Outline::new(text), rng).filter(|mutant| mutant != text)?;
    Some((mutant, name))
}

fn pick<T>(rng: &mut Rng, choices: impl Iterator<Item = T>) -> Option<T> {
    rng.choice(choices.collect::<Vec<_>>())
}

#[cfg(test)]
mod tests;
