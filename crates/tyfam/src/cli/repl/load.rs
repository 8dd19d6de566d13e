//! `:load` and `:reload`

use std::path::PathBuf;

use super::definitions::Definitions;
use super::modules::{self, Modules};
use super::program::Checked;
use super::session::{Done, Session, is_error};
use crate::cli::outline::Outline;
use crate::cli::output::{Tone, count};
use crate::cli::{disk, input, printable, render};
use crate::{Report, Span};

/// A file that has just been read.
struct Loaded {
    /// What `tyfam check` would say of it.
    report: Report,
    /// In the transcript.
    span: Span,
}

impl Session {
    pub fn load(&mut self, path: PathBuf) -> Done {
        if path.as_os_str() == "-" {
            return Err("standard input is the prompt's own, and cannot be loaded".into());
        }
        let modules = Modules::new(Some(modules::find(path, &self.settings)));
        self.start_over(Definitions::default(), modules)
    }

    pub fn reload(&mut self) -> Done {
        let loaded = self.checked.modules.loaded.clone();
        if loaded.is_none() && self.checked.imports.is_empty() {
            return Err("no file is loaded; `:load FILE` loads one".into());
        }
        self.start_over(self.definitions.clone(), Modules::new(loaded))?;
        if self.file.is_none() {
            let imports = count(self.checked.imports.len(), "imported module");
            self.page.lead(Tone::Heading, "loaded").line(format_args!(" {imports}"));
        }
        Ok(())
    }

    pub fn clear(&mut self) -> Done {
        self.start_over(Definitions::default(), Modules::default())?;
        self.page.line("nothing is defined now");
        Ok(())
    }

    /// Reads every file afresh. What was typed among the `definitions` stays.
    fn start_over(&mut self, mut definitions: Definitions, mut modules: Modules) -> Done {
        let (loaded, mut replaced) = (self.read(&mut modules)?, Vec::new());
        if let Some(Loaded { span, .. }) = &loaded {
            let outline =
                Outline::under(self.given_extensions(), &self.transcript[span], span.start);
            replaced = definitions.swap_file(self.file.as_ref(), outline);
        }
        let options = self.options().trace(false).index(true);
        let checked = self.check(&definitions, modules.clone(), options, |_| ())?;
        self.file = loaded.as_ref().map(|it| it.span.clone());
        if let Some(loaded) = &loaded {
            self.show_loaded(loaded);
        }
        self.show_replaced(&replaced);
        self.show_the_rest(&checked, &modules);
        (self.definitions, self.checked) = (definitions, checked);
        Ok(())
    }

    /// Adds the file of `modules` to the transcript, if there is one.
    fn read(&mut self, modules: &mut Modules) -> Done<Option<Loaded>> {
        let report = modules.check_loaded(self.options().trace(false));
        let Some((report, path)) = report.zip(modules.loaded.as_deref()) else { return Ok(None) };
        let report = self.unless_interrupted(report)?.map_err(|it| disk::trouble(path, &it))?;
        let own = report.span();
        let is_no_text = |it: &&crate::Diagnostic| own.is_empty() && is_error(it);
        if let Some(error) = report.diagnostics().iter().find(is_no_text) {
            return Err(format!("cannot load {}: {}", disk::name(path), error.message).into());
        }
        let span = self.transcript.add_file(path, &report.text()[own]);
        Ok(Some(Loaded { report, span }))
    }

    fn show_loaded(&mut self, Loaded { report, .. }: &Loaded) {
        let start = report.span().start;
        let name = &report.path(start).map(disk::name).unwrap_or_default();
        let file = input::Checked { name, report, is_alone: true };
        report.diagnostics().iter().for_each(|it| render::diagnostic(&mut self.page, file, it));
        let what = match (printable::line(name), report.source().file_at(start)) {
            (name, 0) => name,
            (name, imports) => format!("{name} and {}", count(imports, "imported module")),
        };
        match report.diagnostics().iter().filter(|it| is_error(it)).count() {
            0 => self.page.lead(Tone::Good, "loaded").line(format_args!(" {what}")),
            errors => {
                let errors = count(errors, "error");
                self.page.lead(Tone::Bad, "loaded").line(format_args!(" {what}, with {errors}"));
            }
        }
    }

    /// What is wrong beyond the files that have been `shown`: in a module that only the prompt
    /// imports, or newly in what was typed.
    fn show_the_rest(&mut self, checked: &Checked, shown: &Modules) {
        for diagnostic in &checked.diagnostics {
            let at = diagnostic.primary.span.start;
            let is_news = match checked.import_at(at) {
                Some(import) => !shown.has_read(&import.path),
                None => {
                    self.transcript.is_typed(at) && !self.checked.diagnostics.contains(diagnostic)
                }
            };
            if is_news {
                self.transcript.show(&mut self.page, diagnostic);
            }
        }
    }
}
