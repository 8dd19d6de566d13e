//! The library's types and classes that the typing rules and the messages mention.

use super::TyConId;

macro_rules! known {
    ($($name:ident)+) => {
        /// The types are always resolved. A class is, if the program has the syntax that needs it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Known {
            $($name,)+
        }

        impl Known {
            pub const ALL: &[Known] = &[$(Known::$name),+];

            /// Messages may mention these, whatever the program says.
            pub(crate) const TYPES: [Known; 5] =
                [Known::Bool, Known::Char, Known::String, Known::Integer, Known::Double];

            /// Its name in the library.
            pub fn name(self) -> &'static str {
                match self {
                    $(Known::$name => stringify!($name),)+
                }
            }
        }
    };
}

known! { Bool Char String Integer Double Eq Num Fractional Functor Monad MonadFail IsString }

impl Known {
    pub(crate) fn module(self) -> &'static str {
        if self == Known::IsString { "Data.String" } else { "Prelude" }
    }
}

/// The declaration of each [`Known`] name that has been resolved.
#[derive(Default)]
pub struct KnownTypes([Option<TyConId>; Known::ALL.len()]);

impl KnownTypes {
    pub fn get(&self, known: Known) -> Option<TyConId> {
        self.0[known as usize]
    }

    pub(crate) fn set(&mut self, known: Known, id: TyConId) {
        self.0[known as usize] = Some(id);
    }
}
