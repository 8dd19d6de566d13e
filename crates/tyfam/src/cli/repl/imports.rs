//! Imports add up, as in a file. These are the exceptions.

use super::definitions::Definitions;
use super::session::{Done, Session};
use crate::Span;
use crate::cli::outline::Outline;

impl Session {
    /// The definitions, without the imports that a `hiding` among the `new` ones would leave in force.
    pub fn without_outdated(&self, new: &[Span]) -> Definitions {
        let new = new.iter().map(|it| words_before_list(&self.transcript[it]));
        let hiding: Vec<_> = new.filter(|it| it.last() == Some(&"hiding")).collect();
        let mut definitions = self.definitions.clone();
        definitions.imports.retain(|old| {
            let old = words_before_list(&self.transcript[old]);
            hiding.iter().all(|new| *new != old && new[..new.len() - 1] != old)
        });
        definitions
    }

    /// GHCi allows an import of the loaded module, but here that is the session itself.
    pub fn drop_own_import(&mut self, imports: &mut Vec<Span>) {
        let Some(own) = &self.definitions.module else { return };
        let own = &self.transcript[own];
        let is_own = |it: &mut Span| self.transcript[&*it].split_whitespace().eq(["import", own]);
        if imports.extract_if(.., is_own).count() > 0 {
            self.note(&format!("`{own}` is loaded, so all of it is in scope already"));
        }
    }

    /// `:module -M N`
    pub fn remove_imports(&mut self, input: Span) -> Done {
        let modules = self.transcript[&input].strip_prefix('-');
        let modules =
            modules.ok_or("write `import MODULE` to add one, or `:module -MODULE` to drop it")?;
        let mut definitions = self.definitions.clone();
        for module in modules.split_whitespace().map(|it| it.trim_start_matches('-')) {
            let is_of =
                |it: &mut Span| tyfam_syntax::header(&self.transcript[&*it]).imports == [module];
            if definitions.imports.extract_if(.., is_of).count() == 0 {
                return Err(format!("there is no import of `{module}` to drop").into());
            }
        }
        if !self.define(definitions, Outline::new("", 0), &input)? {
            self.note("the import stays, since these definitions need it");
        }
        Ok(())
    }
}

fn words_before_list(import: &str) -> Vec<&str> {
    import.split('(').next().unwrap_or(import).split_whitespace().collect()
}
