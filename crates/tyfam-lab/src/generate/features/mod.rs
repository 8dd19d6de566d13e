//! The families of features. A new one is a file here and an entry in [`OPTIONAL`].

mod base;
mod classes;
mod coverage;
mod deriving;
mod errors;
mod families;
mod gadts;
mod improvement;
mod inferred;
mod kinds;
mod literals;
mod local;
mod overlap;
mod rank;
mod records;
mod reflection;
mod representation;
mod sugar;

use super::Generator;
use super::scope::Scope;
use super::types::{Sort, Type};

pub use base::{BUILT_IN, FEATURE as BASE};

pub const OPTIONAL: &[&Feature] = &[
    &classes::FEATURE,
    &coverage::FEATURE,
    &families::FEATURE,
    &gadts::FEATURE,
    &inferred::FEATURE,
    &kinds::FEATURE,
    &local::FEATURE,
    &rank::FEATURE,
    &records::FEATURE,
    &sugar::FEATURE,
    // The theories.
    &deriving::FEATURE,
    &errors::FEATURE,
    &improvement::FEATURE,
    &literals::FEATURE,
    &overlap::FEATURE,
    &reflection::FEATURE,
    &representation::FEATURE,
];

/// A typing rule read backward: a term of the goal type, if the rule applies.
type Rule = fn(&mut Generator, &Scope, &Type) -> Option<String>;

/// Draws top-level text.
type Draw = fn(&mut Generator) -> String;

/// What a feature adds. It may use the base's declarations, and no other feature's. An entry that
/// is repeated is drawn more often.
pub struct Feature {
    pub name: &'static str,
    /// Each with the percentage of programs that turn it on.
    pub extensions: &'static [(&'static str, u8)],
    pub imports: &'static [&'static str],
    /// Declarations, which a program holds if it uses them.
    pub source: &'static str,
    /// More that the generator should know, in the same notation. It is never printed.
    pub facts: &'static str,
    /// Declarations that differ from program to program.
    pub declarations: &'static [Draw],
    /// Forms of types and constraints, whose variables are holes.
    pub shapes: &'static [(Sort, &'static str)],
    /// Forms that the parameters of functions favour.
    pub parameters: &'static [&'static str],
    pub terms: &'static [Rule],
    /// A program is built around one of these.
    pub definitions: &'static [Draw],
}

const NOTHING: Feature = Feature {
    name: "",
    extensions: &[],
    imports: &[],
    source: "",
    facts: "",
    declarations: &[],
    shapes: &[],
    parameters: &[],
    terms: &[],
    definitions: &[],
};
