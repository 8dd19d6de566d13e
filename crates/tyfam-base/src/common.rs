//! Tables that several threads read.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

/// A value whose clones are all the same value. It can be changed only while it has none.
#[derive(Debug, Default)]
pub struct Common<T>(Arc<T>);

impl<T> Clone for Common<T> {
    fn clone(&self) -> Self {
        Common(self.0.clone())
    }
}

impl<T> Deref for Common<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Common<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        Arc::get_mut(&mut self.0).expect("nothing is declared while other threads run")
    }
}
