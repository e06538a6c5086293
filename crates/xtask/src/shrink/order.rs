//! Putting functions that are alike side by side, since gzip only finds repeats within 32 kB.

use std::collections::{HashMap, VecDeque};

use anyhow::Result;
use wasm_encoder::{NameMap, NameSection, Section};

/// Functions are compared by the runs of this many bytes that they share.
const RUN: usize = 6;
const WINDOW: usize = 26_000;
/// A run that this many functions share is in every window anyway.
const COMMON: usize = 500;

/// Names each function by its place in a good order, for wasm-opt to sort by.
pub fn name_by_likeness(mut wasm: Vec<u8>) -> Result<Vec<u8>> {
    let functions = super::function_bodies(&wasm)?;
    let bodies: Vec<&[u8]> = functions
        .iter()
        .map(|(_, body)| &wasm[body.clone()])
        .collect();
    let mut places: Vec<(usize, usize)> = by_likeness(&bodies).into_iter().zip(0..).collect();
    places.sort_unstable();
    let (mut names, mut section) = (NameMap::new(), NameSection::new());
    for (function, place) in places {
        names.append(functions[function].0, &format!("f{place:06}"));
    }
    section.functions(&names);
    section.append_to(&mut wasm);
    Ok(wasm)
}

/// Again and again, takes the body with the largest share of its runs among those lately taken.
fn by_likeness(bodies: &[&[u8]]) -> Vec<usize> {
    let mut window = Window::over(bodies);
    let (mut order, mut left): (Vec<usize>, Vec<usize>) = (Vec::new(), (0..bodies.len()).collect());
    loop {
        let share = |place: &usize| {
            window.scores[left[*place]] as f64 / (bodies[left[*place]].len() + RUN) as f64
        };
        let Some(best) = (0..left.len()).max_by(|one, other| share(one).total_cmp(&share(other)))
        else {
            return order;
        };
        let body = left.swap_remove(best);
        window.take(body);
        order.push(body);
    }
}

/// The bodies that were taken last, and how much each body has in common with them.
struct Window<'a> {
    bodies: &'a [&'a [u8]],
    /// For each run that is worth counting, the bodies that hold it.
    holders: Vec<Vec<usize>>,
    /// For each body, its runs as indices of `holders`.
    runs: Vec<Vec<usize>>,
    taken: VecDeque<usize>,
    bytes_taken: usize,
    /// For each run, how many of the bodies taken hold it.
    counts: Vec<i32>,
    scores: Vec<i64>,
}

impl<'a> Window<'a> {
    fn over(bodies: &'a [&'a [u8]]) -> Self {
        let mut by_run: HashMap<&[u8], Vec<usize>> = HashMap::new();
        for (body, bytes) in bodies.iter().enumerate() {
            for run in bytes.windows(RUN) {
                let holders = by_run.entry(run).or_default();
                if holders.last() != Some(&body) {
                    holders.push(body);
                }
            }
        }
        let holders: Vec<Vec<usize>> = by_run
            .into_values()
            .filter(|holders| (2..COMMON).contains(&holders.len()))
            .collect();
        let mut runs = vec![Vec::new(); bodies.len()];
        for (run, holders) in holders.iter().enumerate() {
            for &body in holders {
                runs[body].push(run);
            }
        }
        Self {
            bodies,
            counts: vec![0; holders.len()],
            holders,
            runs,
            taken: VecDeque::new(),
            bytes_taken: 0,
            scores: vec![0; bodies.len()],
        }
    }

    fn take(&mut self, body: usize) {
        self.taken.push_back(body);
        self.bytes_taken += self.bodies[body].len();
        self.count(body, 1);
        while self.bytes_taken > WINDOW
            && let Some(oldest) = self.taken.pop_front()
        {
            self.bytes_taken -= self.bodies[oldest].len();
            self.count(oldest, -1);
        }
    }

    /// Whole-number scores keep the order from depending on the hash map's.
    fn count(&mut self, body: usize, change: i32) {
        for &run in &self.runs[body] {
            let was_present = self.counts[run] > 0;
            self.counts[run] += change;
            if was_present != (self.counts[run] > 0) {
                // A rare run counts for more, as this may be its only chance to be matched.
                let weight = (1000.0 / (self.holders[run].len() as f64).cbrt()) as i64;
                for &holder in &self.holders[run] {
                    self.scores[holder] += weight * i64::from(change);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alike_bodies_end_up_as_neighbours() {
        let bodies: [&[u8]; 4] = [
            b"the quick brown fox",
            b"0123456789 digits",
            b"a quick brown dog",
            b"0123456789 again",
        ];
        assert_eq!(by_likeness(&bodies), [3, 1, 2, 0]);
    }
}
