//! Lists that grow while the parser reads them, and then become slices of the tree.

use super::Builder;
use crate::ast::Thin;

/// A list linked from its last item, so that it takes little room on the parser's stack.
#[derive(Clone, Copy)]
pub struct List<'s, T> {
    last: Option<&'s (T, List<'s, T>)>,
    len: usize,
}

impl<'s, T: Copy> List<'s, T> {
    pub const EMPTY: Self = List { last: None, len: 0 };

    /// The item of a list that has exactly one.
    pub(super) fn only(self) -> Option<T> {
        self.last.filter(|_| self.len == 1).map(|(item, _)| *item)
    }

    #[inline]
    fn collect_in<U>(self, arena: &bumpalo::Bump, mut convert: impl FnMut(T) -> U) -> &[U] {
        let mut rest = self;
        let items = arena.alloc_slice_fill_with(self.len, |_| {
            let item;
            (item, rest) = *rest.last.expect("`len` counts the links");
            convert(item)
        });
        items.reverse();
        items
    }
}

impl<'a: 's, 's> Builder<'a, 's> {
    #[inline]
    pub fn one<T: Copy>(&self, item: T) -> List<'s, T> {
        self.push(List::EMPTY, item)
    }

    #[inline]
    pub fn push<T>(&self, list: List<'s, T>, item: T) -> List<'s, T> {
        List { len: list.len + 1, last: Some(self.temporary((item, list))) }
    }

    pub fn slice<T: Copy>(&self, list: List<'s, T>) -> &'a [T] {
        self.map(list, |item| item)
    }

    pub fn copies<T: Copy>(&self, list: List<'s, &T>) -> &'a [T] {
        self.map(list, |item| *item)
    }

    pub fn thin<T: Copy>(&self, list: List<'s, &T>) -> Thin<'a, T> {
        self.alloc(self.copies(list))
    }

    pub fn concat<T: Copy>(&self, list: List<'s, &'s [T]>) -> &'a [T] {
        let groups = self.items(list);
        let mut items = groups.iter().copied().flatten();
        let len = groups.iter().map(|group| group.len()).sum();
        self.arena.alloc_slice_fill_with(len, |_| *items.next().expect("`len` counts the items"))
    }

    pub(super) fn map<T: Copy, U>(&self, list: List<'s, T>, f: impl FnMut(T) -> U) -> &'a [U] {
        list.collect_in(self.arena, f)
    }

    /// The items in order, for use during this declaration only.
    pub(super) fn items<T: Copy>(&self, list: List<'s, T>) -> &'s [T] {
        list.collect_in(self.scratch, |item| item)
    }
}
