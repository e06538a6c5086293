//! When each board of a race may be drawn. Large boards take turns, so that no frame is long.

use evodoku_solver::Shape;

/// A cell takes the browser about 0.1 ms to update, lay out and paint.
const CELLS_A_TURN: usize = 256;
const TURN_MS: u64 = 50;

/// One board's turn, in a cycle that runs by the clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Turn {
    own: usize,
    count: usize,
}

impl Turn {
    /// That of the board at `index` among `boards`, unless they can all be drawn at once.
    pub fn of(index: usize, boards: usize, shape: Shape) -> Option<Self> {
        let together = (CELLS_A_TURN / shape.cell_count()).max(1);
        let (own, count) = (index / together, boards.div_ceil(together));
        (count > 1).then_some(Self { own, count })
    }

    pub fn ms_until(self, now_ms: f64) -> u32 {
        let cycle_ms = TURN_MS * self.count as u64;
        let own_ms = TURN_MS * self.own as u64;
        ((own_ms + cycle_ms - now_ms as u64 % cycle_ms) % cycle_ms) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn boards_take_turns_only_when_they_have_many_cells() {
        let waits = |boards, size| {
            let turn = |index| Turn::of(index, boards, Shape::for_size(size).unwrap());
            (0..boards)
                .map(|index| Some(turn(index)?.ms_until(1510.0)))
                .collect::<Option<Vec<_>>>()
        };
        assert_eq!(waits(3, 9), None);
        assert_eq!(waits(4, 9), Some(vec![90, 90, 90, 40]));
        assert_eq!(waits(3, 16), Some(vec![140, 40, 90]));
    }
}
