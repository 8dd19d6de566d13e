//! Measurements as Markdown.

use super::measure::{Cost, Failure, Measurement};

pub const HEADER: &str = "\
| workload | size | tyfam | memory | peer | its time | its memory | speed-up | on one thread | time at 10× | memory at 10× |
|---|--:|--:|--:|---|--:|--:|--:|--:|--:|--:|";

pub struct Row {
    pub name: &'static str,
    pub size: usize,
    pub tyfam: Measurement,
    pub one_thread: Measurement,
    pub peer: Option<(&'static str, Measurement)>,
    /// tyfam at ten times the size.
    pub large: Option<Measurement>,
}

impl Row {
    fn speed_up(&self, ours: Measurement) -> Option<f64> {
        Some(self.peer?.1.ok()?.seconds / ours.ok()?.seconds)
    }

    /// Whether tyfam gave the right verdict in time at each size.
    pub fn is_sound(&self) -> bool {
        self.tyfam.and(self.one_thread).is_ok() && self.large.is_none_or(|it| it.is_ok())
    }

    pub fn markdown(&self) -> String {
        let [time, memory] = cells(Some(self.tyfam), absolute);
        let peer = self.peer.map_or("", |it| it.0).to_owned();
        let [its_time, its_memory] = cells(self.peer.map(|it| it.1), absolute);
        let [speed_up, alone] = [self.tyfam, self.one_thread]
            .map(|ours| self.speed_up(ours).map_or_else(String::new, |it| format!("{it:.0}×")));
        let [slower, larger] = cells(self.large, |large| {
            cells(self.tyfam.ok().map(Ok), |usual| {
                [large.seconds / usual.seconds, large.megabytes / usual.megabytes]
                    .map(|growth| format!("{growth:.1}×"))
            })
        });
        let row = [time, memory, peer, its_time, its_memory, speed_up, alone, slower, larger];
        format!("| {} | {} | {} |", self.name, self.size, row.join(" | "))
    }
}

fn absolute(cost: Cost) -> [String; 2] {
    [format!("{:.1} ms", cost.seconds * 1e3), format!("{:.0} MB", cost.megabytes)]
}

fn cells(measurement: Option<Measurement>, show: impl Fn(Cost) -> [String; 2]) -> [String; 2] {
    let words = match measurement {
        Some(Ok(cost)) => return show(cost),
        Some(Err(Failure::TimedOut)) => "timed out",
        Some(Err(Failure::WrongVerdict)) => "wrong verdict",
        None => "",
    };
    [words.to_owned(), String::new()]
}

/// The worst and the geometric mean of the speed-ups that were measured.
pub fn summary(rows: &[Row]) -> Option<String> {
    let ratios: Vec<_> = rows.iter().filter_map(|row| row.speed_up(row.tyfam)).collect();
    let worst = ratios.iter().copied().reduce(f64::min)?;
    let mean = (ratios.iter().map(|it| it.ln()).sum::<f64>() / ratios.len() as f64).exp();
    let (measured, all) = (ratios.len(), rows.len());
    Some(format!("worst {worst:.0}×, geometric mean {mean:.0}× ({measured} of {all} measured)"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cost(seconds: f64, megabytes: f64) -> Measurement {
        Ok(Cost { seconds, megabytes })
    }

    fn row(ghc: Measurement, large: Measurement) -> Row {
        let (tyfam, peer) = (cost(0.01, 4.0), Some(("GHC", ghc)));
        Row { name: "w", size: 5, tyfam, one_thread: cost(0.02, 3.0), peer, large: Some(large) }
    }

    #[test]
    fn a_row_shows_ratios() {
        assert_eq!(
            row(cost(2.0, 300.0), cost(0.12, 10.0)).markdown(),
            "| w | 5 | 10.0 ms | 4 MB | GHC | 2000.0 ms | 300 MB | 200× | 100× | 12.0× | 2.5× |"
        );
    }

    #[test]
    fn a_failure_gives_no_ratio() {
        let row = row(Err(Failure::TimedOut), Err(Failure::WrongVerdict));
        let expected = "| w | 5 | 10.0 ms | 4 MB | GHC | timed out |  |  |  | wrong verdict |  |";
        assert_eq!((row.markdown().as_str(), row.is_sound()), (expected, false));
    }

    #[test]
    fn the_mean_is_geometric() {
        let times = [cost(0.1, 1.0), cost(10.0, 1.0), Err(Failure::TimedOut)];
        let expected = "worst 10×, geometric mean 100× (2 of 3 measured)";
        assert_eq!(summary(&times.map(|ghc| row(ghc, ghc))).unwrap(), expected);
    }
}
