//! The stream parts, under the shared suite.

use chipwright_base::Result;
use chipwright_cosim::{Build, Options, Script, Stimulus, Subject, check};
use chipwright_golden::{
    Rng,
    stream::{self as timing, Beat, CycleModel, Payload},
};
use chipwright_hdl::{emit, prelude::*};
use rand::Rng as _;

/// A model, and the widths of its input.
#[derive(Clone)]
struct Part(fn() -> Box<dyn CycleModel>, usize, usize);

impl Subject for Part {
    fn model(&self) -> Box<dyn CycleModel> {
        self.0()
    }

    fn frame(&self, _: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let length = rng.random_range(1..40);
        let beat = |index| Beat {
            data: Payload(rng.random()).truncated(self.1),
            user: rng.random_range(0..1 << self.2),
            last: index + 1 == length,
        };
        Ok((0..length).map(beat).collect())
    }

    fn quiet_clocks(&self) -> usize {
        20
    }
}

fn passes(core: AnyCore, model: fn() -> Box<dyn CycleModel>) {
    let part = Part(model, core.s_axis.data_bits(), core.s_axis.user_bits());
    let design = emit(&core, "part").unwrap();
    let library = Build { verilog: &design.verilog, ..Build::default() }.load(|| ()).unwrap();
    let options = Options { script: Script { frames: 10 * Script::ROUND, seed: 1 }, wave: None };
    let report = check(&library, &part, &options).unwrap();
    assert_eq!(report.mismatch, None);
    assert!(report.beats > 1000);
}

#[test]
fn the_slice_and_the_fifo_are_queues() {
    passes(any_core!(Slice::new(100, 3)), || Box::new(timing::Fifo::slice()));
    passes(any_core!(Fifo::new(8, 0, 2)), || Box::new(timing::Fifo::new(2, Fifo::LATENCY)));
    passes(any_core!(Fifo::new(8, 1, 16)), || Box::new(timing::Fifo::new(16, Fifo::LATENCY)));
    passes(any_core!(Fifo::new(3, 0, 21)), || Box::new(timing::Fifo::new(21, Fifo::LATENCY)));
}

#[test]
fn widening_and_then_narrowing_pads_each_frame_and_keeps_its_order() {
    #[derive(LogicBlock)]
    struct RoundTrip {
        pub rst: Wire<In>,
        pub s_axis: Sink,
        pub m_axis: Source,
        widen: Widen,
        narrow: Narrow,
    }

    impl Logic for RoundTrip {
        #[hdl_gen]
        fn update(&mut self) {
            self.widen.rst.next = self.rst.val();
            self.narrow.rst.next = self.rst.val();
            Stream::join(&mut self.s_axis, &mut self.widen.s_axis);
            Stream::join(&mut self.widen.m_axis, &mut self.narrow.s_axis);
            Stream::join(&mut self.narrow.m_axis, &mut self.m_axis);
        }
    }

    let (s_axis, m_axis) = (Sink::new(4, 0), Source::new(6, 0));
    let (widen, narrow) = (Widen::new(4, 3, 0), Narrow::new(6, 2, 0));
    let design =
        emit(&RoundTrip { rst: Wire::default(), s_axis, m_axis, widen, narrow }, "part").unwrap();
    let library = Build { verilog: &design.verilog, ..Build::default() }.load(|| ()).unwrap();
    let ports =
        chipwright_cosim::Ports::new(library.start(chipwright_cosim::PowerUp::Ones).unwrap());
    let mut stream = chipwright_cosim::Stream::new(ports.unwrap(), 20).unwrap();
    let frames = [Beat::frame([0x1u64, 0x2, 0x3, 0xF]), Beat::frame([0xAu64, 0xB, 0xC])];
    let expected = [Beat::frame([0x21u64, 0x0C, 0x0F, 0x00]), Beat::frame([0x3Au64, 0x32])];
    assert_eq!(stream.exchange(&frames).unwrap(), expected);
}
