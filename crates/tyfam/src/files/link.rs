//! What an import has led to.

use std::path::PathBuf;

use tyfam_base::{Code, Diagnostic, ModuleId, Span};
use tyfam_resolve::{Provider, Search};

pub(crate) enum Link {
    /// The position of the file in its program.
    File(usize),
    /// Neither a file nor a module of the library has the name.
    Missing(Search),
    Unreadable {
        path: PathBuf,
        reason: String,
    },
    /// The file declares this other `name`, or none.
    Misnamed {
        path: PathBuf,
        name: Option<String>,
    },
    /// The modules that lead from the imported one to the importer. The middle of a long way is `…`.
    Cycle(Vec<String>),
}

impl Link {
    pub fn provider(&self) -> Provider<'_> {
        match self {
            &Link::File(at) => Provider::Module(ModuleId::nth(at)),
            Link::Missing(search) => Provider::NoFile(Some(search)),
            Link::Unreadable { .. } | Link::Misnamed { .. } | Link::Cycle(_) => Provider::Lost,
        }
    }

    /// The error at an import of `module`, if its provider is lost.
    pub fn error(&self, module: &str, span: Span) -> Option<Diagnostic> {
        let error = |message| Diagnostic::new(Code::Import, span, message);
        Some(match self {
            Link::File(_) | Link::Missing(_) => return None,
            Link::Unreadable { path, reason } => {
                error(format!("the module `{module}` cannot be read"))
                    .note(format!("{}: {reason}", path.display()))
            }
            Link::Misnamed { path, name } => {
                let holds = name
                    .as_ref()
                    .map_or("has no `module` line".to_owned(), |name| format!("declares `{name}`"));
                error(format!("the file of the module `{module}` {holds}")).note(format!(
                    "To be imported, {} must start with `module {module} where`.",
                    path.display()
                ))
            }
            Link::Cycle(way) if way.len() == 1 => {
                error(format!("the module `{module}` imports itself"))
            }
            Link::Cycle(way) => error(format!("the imports of `{module}` lead back to it"))
                .note(format!("The cycle is {} → {module}.", way.join(" → ")))
                .note("Move what they share into a module of its own."),
        })
    }
}
