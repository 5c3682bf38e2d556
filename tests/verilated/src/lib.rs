//! A generated core, bound when Rust compiles. Copy this crate to write your own test bench.
//!
//! It needs the `CXXFLAGS` in the repository's `.cargo/config.toml`.

#![allow(unsafe_code)]

use chipwright_base::Result;
use chipwright_cosim::{Device, Inputs, Outputs};
use chipwright_golden::stream::Beat;
use std::{ffi::c_void, io, path::Path};
use verilated::vcd::{Vcd, VcdC};

/// The width of `s_axis_tdata`. Verilator needs the bits above it to be zero.
const INPUT_BITS: usize = 4;

#[repr(C)]
#[derive(Default)]
struct Pins {
    s_data: u64,
    m_data: u64,
    m_user: u64,
    clk: bool,
    rst: bool,
    s_last: bool,
    s_valid: bool,
    s_ready: bool,
    m_last: bool,
    m_valid: bool,
    m_ready: bool,
}

unsafe extern "C" {
    fn core_new() -> *mut c_void;
    fn core_free(core: *mut c_void);
    fn core_trace(core: *mut c_void, wave: *mut VcdC);
    fn core_settle(core: *mut c_void, pins: *mut Pins);
}

/// The correlator of `oqpsk-32-4`. All instances share Verilator's global state, so use one thread.
pub struct Correlator {
    core: *mut c_void,
    wave: Vcd,
    time: u64,
}

impl Correlator {
    /// Powers it up with random registers, and records a VCD at `wave`.
    pub fn new(wave: &Path) -> io::Result<Self> {
        verilated::set_rand_reset(verilated::RandomMode::Randomize);
        verilated::trace_ever_on(true);
        // SAFETY: `core_new` takes nothing, and the core is freed once, in `drop`.
        let mut this = Self { core: unsafe { core_new() }, wave: Vcd::default(), time: 0 };
        // SAFETY: both objects are live, and stay so together.
        unsafe { core_trace(this.core, this.wave.0) };
        this.wave.open(wave)?;
        Ok(this)
    }

    fn settle(&mut self, pins: &mut Pins) {
        // SAFETY: the core is live, and `Pins` has the layout of its namesake in `binding.cpp`.
        unsafe { core_settle(self.core, pins) };
        self.wave.dump(self.time);
        self.time += 5;
    }
}

impl Device for Correlator {
    fn clock(&mut self, inputs: &Inputs) -> Result<Outputs> {
        let mut pins = Pins {
            rst: inputs.reset,
            s_data: inputs.beat.data.lane(INPUT_BITS, 0),
            s_last: inputs.beat.last,
            s_valid: inputs.valid,
            m_ready: inputs.sink_ready,
            ..Pins::default()
        };
        self.settle(&mut pins);
        let beat = Beat { data: pins.m_data.into(), user: pins.m_user, last: pins.m_last };
        let outputs = Outputs { ready: pins.s_ready, beat: pins.m_valid.then_some(beat) };
        self.settle(&mut Pins { clk: true, ..pins });
        Ok(outputs)
    }
}

impl Drop for Correlator {
    fn drop(&mut self) {
        self.wave.flush();
        // SAFETY: the core is live, and nothing uses it after this.
        unsafe { core_free(self.core) };
    }
}
