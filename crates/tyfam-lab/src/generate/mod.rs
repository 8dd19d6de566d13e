//! Fresh programs that combine a few features each, and are well typed or nearly so.
//!
//! A program draws some [features](features::Feature), declares their types and classes, and then
//! builds one definition from its type. In some programs one step *slips*: it aims at a nearby
//! type, drops a given, or skips a check.
//!
//! | file | job |
//! |---|---|
//! | `features` | One file for each family of features |
//! | `types`, `parse` | Types and their text |
//! | `library`, `scope`, `entail` | What is declared, what is in scope, and what follows from it |
//! | `theories` | What follows by arithmetic, by representation and by structure |
//! | `signature`, `term`, `pattern`, `binding` | Drawing each of these |

mod binding;
mod entail;
mod features;
mod library;
mod parse;
mod pattern;
mod scope;
mod signature;
mod term;
mod theories;
mod types;

use fastrand::Rng;

use features::Feature;
use library::Library;
use types::{Sort, Type};

const IMPORTS: &str =
    "import Data.Kind\nimport Data.Proxy\nimport Data.Type.Equality\nimport Data.Void\n";

pub struct Program {
    pub text: String,
    pub features: Vec<&'static str>,
}

/// An endless run of programs, which the seed fixes.
pub fn programs(seed: u64) -> impl Iterator<Item = Program> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || Generator::new(rng.fork()).program())
}

struct Generator {
    rng: Rng,
    features: Vec<&'static Feature>,
    library: Library,
    /// The forms that types are drawn from. Their variables are holes.
    shapes: Vec<(Sort, Type)>,
    names_used: usize,
    may_slip: bool,
}

impl Generator {
    /// Few features at a time meet more often than all at once would (Groce's swarm testing).
    fn new(mut rng: Rng) -> Generator {
        let mut features = features::OPTIONAL.to_vec();
        rng.shuffle(&mut features);
        features.truncate(rng.usize(2..=4));
        features.insert(0, &features::BASE);
        let (library, shapes) = Default::default();
        Generator { rng, features, library, shapes, names_used: 0, may_slip: false }
    }

    fn program(mut self) -> Program {
        let (mut pragmas, mut imports) = (String::new(), IMPORTS.to_owned());
        self.library.learn(features::BUILT_IN);
        for feature in self.features.clone() {
            self.library.declare(feature.source);
            self.library.learn(feature.facts);
            imports.extend(feature.imports.iter().map(|it| format!("import {it}\n")));
            feature.shapes.iter().for_each(|&(sort, shape)| self.add_shape(sort, shape));
            for (extension, _) in feature.extensions.iter().filter(|it| self.chance(it.1)) {
                pragmas += &format!("{{-# LANGUAGE {extension} #-}}\n");
            }
        }
        for declare in self.features.clone().iter().flat_map(|it| it.declarations) {
            let source = declare(&mut self);
            self.library.declare(&source);
        }
        self.may_slip = self.chance(90);
        let definitions: Vec<_> = self.features.iter().flat_map(|it| it.definitions).collect();
        let definition = self.one_of(definitions)(&mut self);
        let declarations = self.library.needed_by(&definition);
        Program {
            text: format!("{pragmas}{imports}{declarations}{definition}\n"),
            features: self.features[1..].iter().map(|it| it.name).collect(),
        }
    }

    /// Whether to make the program's one deliberate mistake here.
    fn slips(&mut self) -> bool {
        let slips = self.may_slip && self.chance(25);
        self.may_slip &= !slips;
        slips
    }

    /// `right`, unless this is the place for the mistake.
    fn or_slip<T>(&mut self, right: T, wrong: T) -> T {
        if self.slips() { wrong } else { right }
    }

    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }

    fn pick<T>(&mut self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        self.rng.choice(choices.into_iter().collect::<Vec<_>>())
    }

    fn one_of<T>(&mut self, choices: impl IntoIterator<Item = T>) -> T {
        self.pick(choices).expect("there is a choice")
    }

    fn fresh(&mut self, letter: &str) -> String {
        self.names_used += 1;
        format!("{letter}{}", self.names_used)
    }
}

#[cfg(test)]
mod tests;
