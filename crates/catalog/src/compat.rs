//! The paths of release 0.1, which stay valid. New code uses the modules that they lead to.

pub use crate::codes::cck;
pub use crate::modems::{oqpsk, sun};

use crate::CoreKind;

/// The PHYs' cores in release 0.1. [`modems::cores`](crate::modems::cores) has those of today.
pub static STANDALONE_CORES: &[(&CoreKind, &str)] = &[
    (&cck::EQUALISER, cck::STANDARD),    // The RAKE with its equaliser
    (&cck::RAKE, cck::STANDARD),         // Multipath samples to CCK symbols
    (&oqpsk::RECEIVER, oqpsk::STANDARD), // I/Q samples to frames
    (&oqpsk::TRANSMITTER, oqpsk::STANDARD), // Frames to I/Q samples
    (&sun::RECEIVER, sun::BOTH_CODES),   // I/Q samples to SUN FSK frames
    (&sun::TRANSMITTER, sun::BOTH_CODES), // SUN FSK frames to I/Q samples
];

// It was released with these, and its code never changes.
impl std::panic::UnwindSafe for crate::designs::radio::Radio {}
impl std::panic::RefUnwindSafe for crate::designs::radio::Radio {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_registry_keeps_the_cores_of_the_first_release_in_order() {
        let old: Vec<_> = STANDALONE_CORES.iter().map(|&(kind, code)| (kind.name, code)).collect();
        let new = crate::modems::cores().into_iter().map(|(kind, code)| (kind.name, code));
        assert_eq!(new.filter(|core| old.contains(core)).collect::<Vec<_>>(), old);
    }
}
