//! A method that an instance leaves out calls the default of its class.

use tyfam_base::Span;
use tyfam_resolve::tree::{Extension, ValueId};
use tyfam_types::Type;

use super::Emitter;
use crate::Globals;
use crate::result::{Expectation, Need, ScopeKind, Subject, Why};

impl Emitter<'_, '_> {
    /// Without a signature of its own, the call can fail only if the type is ambiguous.
    pub fn call_default(&mut self, globals: &Globals<'_>, name: ValueId, head: Type, span: Span) {
        let own = globals.classes.default_type(self.store, name, head);
        if (own.is_some() || globals.extensions.has(Extension::AllowAmbiguousTypes))
            && let Some(general) = globals.classes.method_type(self.store, name, head)
        {
            let ty = self.skolemise(general, span, ScopeKind::Method(name, general));
            let actual = self.instantiate(own.unwrap_or(general), span, Need::Default(name));
            let expected = Expectation { ty, why: Why::Method(name, span) };
            self.unify(span, Subject::Definition(name), actual, expected);
        }
    }
}
