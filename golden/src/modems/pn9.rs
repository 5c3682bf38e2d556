//! The shift register of PN9, x^9 + x^5 + 1, with which PHYs whiten their frames.

/// The next state. The new bit enters at bit 8.
pub fn step(state: u16) -> u16 {
    state >> 1 | ((state ^ state >> 5) & 1) << 8
}

/// `seed`, and every state after it.
pub fn states(seed: u16) -> impl Iterator<Item = u16> {
    std::iter::successors(Some(seed), |&state| Some(step(state)))
}
