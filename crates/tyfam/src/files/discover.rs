//! Following imports from the named files. It reads each file once, and parses only its header.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use tyfam_resolve::Search;

use super::search::{candidates, implied_root, neighbours, stem};
use super::{File, Files, Link, Program};

/// Only so many missing modules get a list of their neighbours, which may be long.
const MOST_LISTINGS: usize = 20;
/// A long cycle is shown by this many modules at each end.
const CYCLE_ENDS: usize = 6;

/// The programs that `paths` belong to, by their first named file, and the positions of the paths
/// that cannot be read. `folders` are searched for imports after the importer's own root.
pub(crate) fn discover(
    paths: &[&Path],
    files: &mut impl Files,
    folders: &[PathBuf],
) -> (Vec<Program>, Vec<(usize, io::Error)>) {
    let mut graph = Graph {
        files,
        folders,
        nodes: Vec::new(),
        known: FxHashMap::default(),
        order: Vec::new(),
        listings: 0,
    };
    // These go first, so that a file which is imported too keeps the path that it was named by.
    let (mut named, mut unreadable) = (Vec::new(), Vec::new());
    for (at, path) in paths.iter().enumerate() {
        match graph.open(path) {
            Ok(node) => named.push((at, node)),
            Err(error) => unreadable.push((at, error)),
        }
    }
    named.iter().for_each(|&(_, node)| graph.visit(node));
    (split(graph.nodes, &graph.order, &named), unreadable)
}

struct Graph<'g, F> {
    files: &'g mut F,
    folders: &'g [PathBuf],
    nodes: Vec<Node>,
    /// By the identity of the file.
    known: FxHashMap<PathBuf, usize>,
    /// The nodes that are done, each after its imports.
    order: Vec<usize>,
    listings: usize,
}

struct Node {
    /// Its links count nodes, until [`split`] numbers them by program.
    file: File,
    name: Option<String>,
    root: PathBuf,
    /// The imports that are still to be followed, the next one last.
    pending: Vec<String>,
    state: State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    New,
    /// At this depth of the way from a named file.
    Open(usize),
    Done,
}

impl<F: Files> Graph<'_, F> {
    fn open(&mut self, path: &Path) -> io::Result<usize> {
        let identity = self.files.identity(path);
        if let Some(&node) = self.known.get(&identity) {
            return Ok(node);
        }
        let file = File::new(Some(path.to_owned()), self.files.read(path)?);
        let (mut text, mut code) = (file.text.as_deref().unwrap_or(""), String::new());
        if file.is_literate() {
            tyfam_syntax::unlit(text, &mut code);
            text = &code;
        }
        let header = tyfam_syntax::header(text);
        let (name, pending) = (
            header.name.map(str::to_owned),
            header.imports.into_iter().rev().map(str::to_owned).collect(),
        );
        let root = implied_root(self.files, path, name.as_deref().unwrap_or(""));
        self.known.insert(identity, self.nodes.len());
        self.nodes.push(Node { file, name, root, pending, state: State::New });
        Ok(self.nodes.len() - 1)
    }

    /// Depth first, with a stack of its own, since a chain of imports may be long.
    fn visit(&mut self, first: usize) {
        let mut way = Vec::new();
        self.enter(first, &mut way);
        while let Some(&node) = way.last() {
            let Some(module) = self.nodes[node].pending.pop() else {
                self.nodes[node].state = State::Done;
                self.order.extend(way.pop());
                continue;
            };
            if self.nodes[node].file.links.contains_key(&module) {
                continue;
            }
            let link = match self.find(node, &module) {
                None => continue,
                Some(Link::File(other)) if let State::Open(depth) = self.nodes[other].state => {
                    self.cycle(&way[depth..])
                }
                Some(link) => link,
            };
            if let Link::File(other) = link {
                self.enter(other, &mut way);
            }
            self.nodes[node].file.links.insert(module, link);
        }
    }

    fn enter(&mut self, node: usize, way: &mut Vec<usize>) {
        if self.nodes[node].state == State::New {
            self.nodes[node].state = State::Open(way.len());
            way.push(node);
        }
    }

    /// What `importer` gets for `module`, unless that is the library's.
    fn find(&mut self, importer: usize, module: &str) -> Option<Link> {
        let roots: Vec<PathBuf> =
            [&self.nodes[importer].root].into_iter().chain(self.folders).cloned().collect();
        let paths = roots.iter().flat_map(|root| candidates(root, module));
        for path in paths {
            return Some(match self.open(&path) {
                Err(error)
                    if matches!(
                        error.kind(),
                        ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::InvalidFilename
                    ) =>
                {
                    continue;
                }
                Err(error) => Link::Unreadable { path, reason: error.to_string() },
                Ok(node) => match &self.nodes[node] {
                    // A file that is no text has its own error.
                    Node { name, file, .. }
                        if file.text.is_err() || name.as_deref().unwrap_or("Main") == module =>
                    {
                        Link::File(node)
                    }
                    Node { name, .. } => Link::Misnamed { path, name: name.clone() },
                },
            });
        }
        (!tyfam_resolve::is_in_library(module)).then(|| Link::Missing(self.search(&roots, module)))
    }

    fn search(&mut self, roots: &[PathBuf], module: &str) -> Search {
        self.listings += 1;
        let listed = if self.listings <= MOST_LISTINGS { roots } else { &[] };
        let mut paths: Vec<String> =
            roots.iter().map(|root| stem(root, module).display().to_string()).collect();
        paths.dedup();
        Search {
            paths,
            neighbours: listed
                .iter()
                .flat_map(|root| neighbours(self.files, root, module))
                .collect(),
        }
    }

    fn cycle(&self, way: &[usize]) -> Link {
        let names = |way: &[usize]| {
            way.iter()
                .map(|&it| self.nodes[it].name.as_deref().unwrap_or("Main").to_owned())
                .collect::<Vec<_>>()
        };
        Link::Cycle(match way.len() {
            length if length <= 2 * CYCLE_ENDS + 1 => names(way),
            length => [
                names(&way[..CYCLE_ENDS]),
                vec!["…".to_owned()],
                names(&way[length - CYCLE_ENDS..]),
            ]
            .concat(),
        })
    }
}

/// Files that no chain of imports links, in either direction, can be checked apart.
fn split(nodes: Vec<Node>, order: &[usize], named: &[(usize, usize)]) -> Vec<Program> {
    let mut linked = vec![Vec::new(); nodes.len()];
    for (importer, import) in
        order.iter().flat_map(|&it| nodes[it].file.imports().map(move |import| (it, import)))
    {
        linked[importer].push(import);
        linked[import].push(importer);
    }
    let (mut programs, mut owner) = (Vec::new(), vec![None; nodes.len()]);
    for &(_, first) in named {
        if owner[first].is_none() {
            let mut pending = vec![first];
            while let Some(node) = pending.pop() {
                owner[node] = Some(programs.len());
                pending.append(&mut linked[node]);
            }
            programs.push(Program { files: Vec::new(), named: Vec::new() });
        }
    }
    let (mut position, mut files): (Vec<usize>, Vec<Option<File>>) =
        nodes.into_iter().map(|it| (0, Some(it.file))).unzip();
    let owner = |node: usize| owner[node].expect("a named file leads to it");
    for &node in order {
        let (mut file, program) =
            (files[node].take().expect("it is done once"), &mut programs[owner(node)]);
        for link in file.links.values_mut() {
            if let Link::File(import) = link {
                *import = position[*import];
            }
        }
        position[node] = program.files.len();
        program.files.push(file);
    }
    named.iter().for_each(|&(at, node)| programs[owner(node)].named.push((at, position[node])));
    programs
}
