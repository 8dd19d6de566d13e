//! Taking an application apart.

use tyfam_types::{Store, Type, Types, View};

/// The functions of two applications, and their last arguments.
///
/// A constructor's kind arguments can be compared only with those of the same constructor. Were
/// `f a` to stand for `'[] k`, then `f` would be a constructor that still awaits its kind.
pub fn split_both(store: &mut Store, left: Type, right: Type) -> Option<[(Type, Type); 2]> {
    let is_same_head = matches!(
        (store.view(left), store.view(right)),
        (View::Con(c, xs), View::Con(d, ys)) if c == d && xs.len() == ys.len()
    );
    let mut split = |ty| match store.view(ty) {
        View::App(function, argument) => Some((function, argument)),
        View::Con(con, args) if is_same_head || args.len() > store.tycons[con].invisible => {
            let mut args: Types = store.copy(args);
            let last = args.pop()?;
            Some((store.con(con, &args), last))
        }
        _ => None,
    };
    let ((f, s), (g, t)) = (split(left)?, split(right)?);
    Some([(f, g), (s, t)])
}
