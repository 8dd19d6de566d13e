//! The catalogue of generated programs.

use std::io::{self, Write};

use anyhow::Result;

use super::{chains, features, shapes};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    Good,
    /// The same program with a type error, which only a checker that does all the work can find.
    Bad,
}

impl Variant {
    pub fn choose<T>(self, good: T, bad: T) -> T {
        if self == Variant::Good { good } else { bad }
    }
}

/// A line that starts with this names an imported file, whose text follows.
pub const FILE: &str = "-- file: ";

/// The names and texts of the files of `program`, with the `main` one first.
pub fn files<'p>(main: &'p str, program: &'p str) -> impl Iterator<Item = (&'p str, &'p str)> {
    let mut texts = program.split(FILE);
    texts
        .next()
        .map(|text| (main, text))
        .into_iter()
        .chain(texts.filter_map(|it| it.split_once('\n')))
}

pub struct Workload {
    pub name: &'static str,
    /// The usual size.
    pub size: usize,
    pub timed: Variant,
    about: &'static str,
    generate: fn(usize, Variant) -> String,
}

const fn new(
    name: &'static str,
    size: usize,
    generate: fn(usize, Variant) -> String,
    about: &'static str,
) -> Workload {
    Workload { name, size, timed: Variant::Good, about, generate }
}

/// Each stresses one feature of the type system.
pub const FEATURES: &[Workload] = &[
    new("hm", 1000, features::hm, "polymorphic functions with no signatures"),
    new("gadt", 500, features::gadt, "evaluators and vectors: many small implications"),
    new("classes", 1000, features::classes, "a class with an associated type and many instances"),
    new("reduce", 500_000, features::reduce, "about that many reductions of Peano arithmetic"),
    new("hlist", 2000, features::hlist, "reversing and appending a list of distinct types"),
    new("givens", 500, features::givens, "a chain of given equalities through a family"),
    new("nested", 1000, features::nested, "matches on a GADT, each inside the last"),
    new("sharing", 1000, features::sharing, "a type that is exponential as a tree"),
];

/// Each makes one construct very long, to expose a hidden quadratic.
pub const SHAPES: &[Workload] = &[
    new("clauses", 2000, shapes::clauses, "one function with a clause for each constructor"),
    new("open-family", 2000, shapes::open_family, "an open family, with every equation used"),
    new("closed-family", 2000, shapes::closed_family, "a closed family, with every equation used"),
    new("recursive-group", 2000, shapes::recursive_group, "functions that call each other"),
    new("long-let", 2000, shapes::long_let, "a `let` whose bindings each use the last"),
    new("long-do", 2000, shapes::long_do, "a `do` block in an inferred monad"),
    new("wide-record", 1000, shapes::wide_record, "a record that is built, read and updated"),
    new("nested-lets", 2000, shapes::nested_lets, "each `let` in the right side of the last"),
    new("restricted", 2000, shapes::restricted, "numbers under the monomorphism restriction"),
    new("methods", 2000, shapes::methods, "one class and one instance with many methods"),
    new("deriving", 1000, shapes::deriving, "a cycle of data types that derive instances"),
    new("wide-context", 2000, shapes::wide_context, "an inferred constraint on every parameter"),
    new(
        "modules",
        1000,
        shapes::modules,
        "a chain of imports, each with an instance and an equation",
    ),
    new(
        "unpack",
        300,
        chains::unpack,
        "a `do` block that opens existentials, with a number under each",
    ),
    new("floating", 300, chains::floating, "the same, with an equality that floats from each"),
    new("untouchable", 300, chains::untouchable, "nested matches on a GADT, with no signature"),
    new("chain", 200, chains::chain, "a composition that nests an associated type"),
    new("pipeline", 200, chains::pipeline, "the same, from the inside out"),
    new(
        "nesting-givens",
        300,
        chains::nesting_givens,
        "givens that each nest the last type in the next",
    ),
    new("sums", 2000, chains::sums, "many uses of an instance for a long sum of functors"),
    new("type-arguments", 5000, chains::type_arguments, "one call with many `@T`"),
    new("quantifiers", 2000, chains::quantifiers, "a `forall` to the right of each arrow"),
    new("copies", 2000, chains::copies, "one equation, again and again"),
    new(
        "late-keys",
        500,
        chains::late_keys,
        "instances and equations that differ only at their ends",
    ),
    new(
        "dependencies",
        1000,
        chains::dependencies,
        "a chain of instances that determine both ways",
    ),
    new("injective", 1000, chains::injective, "an injective family, with every equation used"),
    new("newtypes", 500, chains::newtypes, "newtypes that each derive through the last"),
    Workload {
        timed: Variant::Bad,
        ..new("errors", 2000, shapes::errors, "declarations that are all wrong in the bad variant")
    },
    new("one-line", 1, shapes::one_line, "the cost of starting, with the Prelude"),
];

fn all() -> impl Iterator<Item = &'static Workload> {
    FEATURES.iter().chain(SHAPES)
}

pub fn named(name: &str) -> Result<&'static Workload, String> {
    let names = || all().map(|it| it.name).collect::<Vec<_>>().join(", ");
    all().find(|it| it.name == name).ok_or_else(|| format!("the workloads are {}", names()))
}

impl Workload {
    pub fn program(&self, size: usize, variant: Variant) -> String {
        // Below two, some programs have no room for their error.
        (self.generate)(size.max(2), variant) + "\n"
    }

    pub fn grows(&self) -> bool {
        self.size > 1
    }
}

#[derive(clap::Args)]
pub struct Arguments {
    /// Without it, list the workloads and their usual sizes
    #[arg(value_parser = named)]
    workload: Option<&'static Workload>,
    /// [default: the usual size]
    size: Option<usize>,
    /// Print the ill-typed variant
    #[arg(long, requires = "workload")]
    bad: bool,
}

pub fn print(arguments: &Arguments) -> Result<()> {
    let variant = if arguments.bad { Variant::Bad } else { Variant::Good };
    let text = match arguments.workload {
        Some(workload) => workload.program(arguments.size.unwrap_or(workload.size), variant),
        None => all().map(|it| format!("{:16}{:7}  {}\n", it.name, it.size, it.about)).collect(),
    };
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;
    use std::path::Path;

    use tyfam::{Code, Options, Report, Severity};

    use super::*;

    /// Walking a small type costs no steps, so a lesser size would make the growth look steep.
    fn small(workload: &Workload) -> usize {
        (workload.size / 200).max(50)
    }

    fn check(program: &str, options: &Options) -> Report {
        let files: HashMap<&Path, &str> =
            files("main", program).map(|it| (Path::new(it.0), it.1)).collect();
        let mut read =
            |path: &Path| Ok(files.get(path).ok_or(io::ErrorKind::NotFound)?.as_bytes().to_vec());
        tyfam::check_files(&["main"], &mut read, options).remove(0).unwrap()
    }

    fn errors(workload: &Workload, variant: Variant) -> Vec<Code> {
        let program = workload.program(small(workload), variant);
        let report = check(&program, &Options::new().verify(true));
        let codes = report.diagnostics().iter().map(|it| it.code);
        codes.filter(|code| code.severity() == Severity::Error).collect()
    }

    #[test]
    fn each_workload_is_accepted() {
        for workload in all() {
            assert_eq!(errors(workload, Variant::Good), [], "{}", workload.name);
        }
    }

    #[test]
    fn each_bad_variant_is_a_type_error() {
        use Code::{Mismatch, NoInstance, StuckFamily};
        for workload in all() {
            let errors = errors(workload, Variant::Bad);
            let are_typing =
                errors.iter().all(|it| [Mismatch, NoInstance, StuckFamily].contains(it));
            assert!(are_typing && !errors.is_empty(), "{}: {errors:?}", workload.name);
        }
    }

    #[test]
    fn no_error_hides_another() {
        let workload = named("errors").unwrap();
        assert_eq!(errors(workload, Variant::Bad).len(), small(workload));
    }

    #[test]
    fn ten_times_the_size_takes_at_most_fifteen_times_the_steps() {
        let mut too_steep = Vec::new();
        for workload in all().filter(|it| it.grows()) {
            for eager in [true, false] {
                let check = |size| -> Report {
                    let options = Options::new().fuel(0).eager(eager);
                    check(&workload.program(size, workload.timed), &options)
                };
                // The empty program's work is the library's, which would flatter the ratio.
                let base = tyfam::check("", &Options::new()).work();
                let [few, many] = [1, 10].map(|scale| check(scale * small(workload)).work() - base);
                assert!(
                    0 < few && 2 * few < many,
                    "{}: {few} to {many} is no measure",
                    workload.name
                );
                if many > 15 * few {
                    too_steep.push(format!("{} (eager: {eager}): {few} to {many}", workload.name));
                }
            }
        }
        assert!(too_steep.is_empty(), "{too_steep:#?}");
    }
}
