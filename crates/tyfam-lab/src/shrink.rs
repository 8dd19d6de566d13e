//! Delta debugging (Zeller and Hildebrandt): cutting an input down while it still fails.

use std::time::Instant;

use anyhow::Result;

/// Removes ever shorter runs of `pieces`, until none can go alone or the deadline passes.
pub fn shrink<T: Clone>(
    mut pieces: Vec<T>,
    deadline: Instant,
    mut still_fails: impl FnMut(&[T]) -> Result<bool>,
) -> Result<Vec<T>> {
    let mut run = pieces.len().div_ceil(2);
    while run > 0 {
        // Uses tend to follow definitions, so removal starts at the end.
        let (before, mut end) = (pieces.len(), pieces.len());
        while end > 0 && Instant::now() < deadline {
            let start = end.saturating_sub(run);
            let candidate = [&pieces[..start], &pieces[end..]].concat();
            if still_fails(&candidate)? {
                pieces = candidate;
            }
            end = start;
        }
        if run > 1 || pieces.len() == before {
            run /= 2;
        }
    }
    Ok(pieces)
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn later() -> Instant {
        Instant::now() + Duration::from_secs(600)
    }

    #[test]
    fn only_what_the_failure_needs_remains() {
        let fails = |kept: &[u32]| Ok([3, 41, 97].iter().all(|it| kept.contains(it)));
        assert_eq!(shrink((0..100).collect(), later(), fails).unwrap(), [3, 41, 97]);
    }

    #[test]
    fn a_piece_goes_once_its_user_has_gone() {
        let fails = |kept: &[u32]| Ok(kept.contains(&1) && (kept.contains(&2) || kept[0] != 0));
        assert_eq!(shrink(vec![0, 1, 2], later(), fails).unwrap(), [1]);
    }

    #[test]
    fn nothing_is_tried_after_the_deadline() {
        assert_eq!(shrink(vec![1, 2], Instant::now(), |_| Ok(true)).unwrap(), [1, 2]);
    }
}
