//! The number of threads changes nothing that can be seen.

use std::io;
use std::path::Path;

use tyfam::{Code, Options, Report, check, check_files};

/// Declarations that other threads can check, among others whose results depend on their order.
fn section(n: usize) -> String {
    let (half, last) = (n / 2, n.saturating_sub(1));
    let mut text = format!(
        "data T{n} a where {{ L{n} :: T{n} Int; N{n} :: T{n} a -> a -> T{n} [a] }}
size{n} :: T{n} a -> Int
size{n} L{n} = 0
size{n} (N{n} t _) = 1 + size{n} t
instance Show (T{n} a) where show t = show (size{n} t, pair{half} 'x' ())
pair{n} x y = if True then (x, [y]) else pair{half} x y
next{n} f = (f . next{last} id) where unused = \"{n}\"
rank{n} = \\(f :: forall a. a -> a) -> (f 'a', f True)
same{n} = rank{n}
literal{n} x = (x, Proxy @{n})
even{n} k = k == 0 || odd{n} (k - 1)
odd{n} k = k /= 0 && even{n} (k - 1)
"
    );
    text += &match n % 13 {
        1 => format!("wrong{n} = not 'x'\nafter{n} y = (wrong{n}, y)\n"),
        3 => format!("partial{n} (Just x) = pair{n} x\n"),
        5 => format!("hole{n} x = pair{n} x _\n"),
        7 => format!("shared{n} = 1\nsettles{n} y = shared{n} + length y\n"),
        9 => format!("long{n} :: Proxy (Count {n}00) -> Proxy 0\nlong{n} p = p\n"),
        11 if n < 30 => {
            format!("endless{n} :: Proxy (Count (Grow 1)) -> Proxy 0\nendless{n} p = p\n")
        }
        _ => String::new(),
    };
    text
}

const HEADER: &str = "import Data.Proxy\nimport GHC.TypeLits\n";
const PRAGMA: &str = "{-# LANGUAGE UndecidableInstances #-}\n";
const FAMILIES: &str = "type family Count n where { Count 0 = 0; Count n = Count (n - 1) }
type family Grow n :: Nat where Grow n = Grow (n + 1)
";

fn sections(range: std::ops::Range<usize>) -> String {
    range.map(section).collect()
}

fn everything(report: &Report) -> String {
    let types: Vec<String> = report.bindings().map(|it| it.signature()).collect();
    format!("{:#?}\n{}", report.diagnostics(), types.join("\n"))
}

fn is_the_same_on_any_number(run: impl Fn(&Options) -> Vec<Report>) {
    let outputs = [1, 2, 4].map(|threads| run(&Options::new().threads(threads)));
    for code in [Code::Mismatch, Code::Incomplete, Code::Hole, Code::Limit] {
        assert!(
            outputs[0].iter().flat_map(Report::diagnostics).any(|it| it.code == code),
            "{code}"
        );
    }
    let [alone, others @ ..] =
        outputs.map(|reports| reports.iter().map(everything).collect::<String>());
    assert!(others.iter().all(|it| *it == alone));
}

#[test]
fn one_module() {
    let source = [PRAGMA, HEADER, FAMILIES, &sections(0..300)].concat();
    is_the_same_on_any_number(|options| vec![check(&source, options)]);
}

#[test]
fn mistakes_of_syntax_and_lines_that_only_look_like_declarations() {
    let trap = |n: usize| match n % 6 {
        0 => format!("{{-\n{}-}}\n", section(n)),
        1 => format!("braced{n} = let {{\nx = 1;\ny = x }} in y\n"),
        2 => format!("broken{n} x = (x,\nuse{n} = broken{n}\n"),
        3 => format!("spilt{n} =\nnot True\n"),
        4 => format!("text{n} = \"unclosed\nviewed{n} (id -> x) = x\n"),
        _ => format!("instance Eq (T{n} a) where x == y = )\n"),
    };
    let body: String = (0..300).map(|n| section(n) + &trap(n)).collect();
    let source = [PRAGMA, HEADER, FAMILIES, &body, "import Data.List\n"].concat();
    is_the_same_on_any_number(|options| {
        let report = check(&source, options);
        assert_eq!(report.diagnostics().iter().filter(|it| it.code == Code::Parse).count(), 201);
        vec![report]
    });
}

#[test]
fn many_modules() {
    let module = |name: &str| match name.strip_prefix('M').and_then(|it| it.parse::<usize>().ok()) {
        Some(0) => format!("{PRAGMA}module M0 where\n{HEADER}{FAMILIES}{}", sections(0..20)),
        // Each has names of its own that are spelt as those of its siblings are.
        Some(_) => format!("{PRAGMA}module {name} where\n{HEADER}import M0\n{}", sections(20..40)),
        None => (0..15).map(|n| format!("import M{n} ()\n")).collect(),
    };
    let paths: Vec<String> =
        (0..15).map(|n| format!("M{n}.tf")).chain(["Main.tf".to_owned()]).collect();
    let files = |path: &Path| match paths.iter().find(|it| path.ends_with(it)) {
        Some(name) => Ok(module(name.trim_end_matches(".tf")).into_bytes()),
        None => Err(io::ErrorKind::NotFound.into()),
    };
    is_the_same_on_any_number(|options| {
        check_files(&paths, &mut { files }, options).into_iter().map(Result::unwrap).collect()
    });
}
