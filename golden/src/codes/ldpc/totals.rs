//! What each decoder gives.

/// How a decoder ended.
pub(super) struct Totals {
    pub word: Vec<u8>,
    pub iterations: usize,
    pub stopped: bool,
    pub failed: bool,
}
