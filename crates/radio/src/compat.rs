//! The names of release 0.1, which stay valid. New code uses those that they lead to.

pub mod board {
    pub use crate::board::{BoardSettings as Wishes, Connection as Link};

    use crate::board::{AirSettings, Bench, EmulatedBoard, Emulation, Happening, Observation};
    use crate::recording::Recording;
    use chipwright_base::Result;

    type Observer<'a> = &'a mut dyn FnMut(Happening) -> Result<()>;

    fn of_the_board(observer: Observer<'_>) -> impl FnMut(Observation) -> Result<()> {
        |observation| match observation {
            Observation::Board(_, happening) => observer(happening),
            _ => Ok(()),
        }
    }

    /// An [`Emulation`] of one board.
    pub struct Emulator(Emulation);

    // It was released with these.
    impl std::panic::UnwindSafe for Emulator {}
    impl std::panic::RefUnwindSafe for Emulator {}

    impl Emulator {
        /// Opens a pseudo-terminal for `bench`, whose design takes `sample_rate`.
        pub fn new(bench: Bench, sample_rate: f64) -> Result<Self> {
            let (baud, boards) = (bench.baud(), vec![EmulatedBoard::Rtl(bench.into())]);
            Emulation::new(boards, sample_rate, baud, AirSettings::default()).map(Self)
        }

        /// As [`Emulation::check`].
        pub fn check(recording: &Recording, sample_rate: f64, offset_hz: f64) -> Result<()> {
            Emulation::check(recording, sample_rate, offset_hz)
        }

        /// The path that a host opens.
        pub fn port(&self) -> String {
            self.0.ports().concat()
        }

        /// As [`Emulation::play`].
        pub fn play(
            &mut self,
            recording: &Recording,
            offset_hz: f64,
            observer: Observer,
        ) -> Result<()> {
            self.0.play(recording, offset_hz, &mut of_the_board(observer))
        }

        /// As [`Emulation::finish`].
        pub fn finish(self, bursts: u64, observer: Observer) -> Result<()> {
            self.0.finish(bursts, &mut of_the_board(observer))
        }
    }
}

pub mod pcap {
    pub use crate::pcap::LinkType as Link;
}

#[cfg(test)]
mod tests {
    use crate::{board, pcap};
    use std::any::TypeId;

    #[test]
    fn the_old_names_are_the_new_types() {
        assert_eq!(TypeId::of::<board::Link>(), TypeId::of::<board::Connection>());
        assert_eq!(board::Wishes::default(), board::BoardSettings::default());
        assert_eq!(pcap::Link::Radiotap, pcap::LinkType::Radiotap);
    }
}
