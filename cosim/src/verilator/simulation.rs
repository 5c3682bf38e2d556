//! The boundary with a compiled design.

#![allow(unsafe_code)]

use chipwright_base::{Error, Result, design::Port};
use chipwright_golden::stream::Payload;
use std::{
    ffi::{CStr, CString, c_char, c_int, c_void},
    path::Path,
    sync::{Arc, Mutex, PoisonError},
};

type Instance = *mut c_void;
/// Null, or why the call failed.
type Outcome = *const c_char;

/// The functions of `shim.cpp`.
#[derive(Clone, Copy)]
struct Shim {
    new: unsafe extern "C" fn(c_int, c_int, *mut *mut c_void) -> Instance,
    settle: unsafe extern "C" fn(Instance) -> Outcome,
    record: unsafe extern "C" fn(Instance, *const c_char) -> Outcome,
    coverage: unsafe extern "C" fn(Instance, *const c_char) -> Outcome,
    finish: unsafe extern "C" fn(Instance) -> Outcome,
    free: unsafe extern "C" fn(Instance),
}

/// Verilator keeps the seed's epoch and its list of contexts in globals.
static LIFECYCLE: Mutex<()> = Mutex::new(());

/// A compiled design, from which any number of simulations start. It stays loaded for good.
///
/// Once one is loaded, a crash of the process ends it with a message and status 3.
#[derive(Clone)]
pub struct Library {
    shim: Shim,
    ports: Arc<[Port]>,
}

/// What registers and memories hold before the first clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PowerUp {
    /// Zeros, as on most FPGAs.
    Zeros,
    /// Ones.
    Ones,
    /// Random bits from this seed.
    Random(u64),
}

impl Library {
    pub(super) fn open(path: &Path, ports: Vec<Port>) -> Result<Self> {
        super::crash::report_from_now_on();
        // SAFETY: the file was built from `shim.cpp`, whose functions have these types. It is never
        // unloaded, because Verilator's thread-local objects outlive any one simulation.
        let load = || unsafe {
            let library = std::mem::ManuallyDrop::new(libloading::Library::new(path)?);
            Ok(Shim {
                new: *library.get(b"cw_new")?,
                settle: *library.get(b"cw_settle")?,
                record: *library.get(b"cw_record")?,
                coverage: *library.get(b"cw_coverage")?,
                finish: *library.get(b"cw_finish")?,
                free: *library.get(b"cw_free")?,
            })
        };
        let shim = load().map_err(|cause: libloading::Error| {
            Error::tool("cannot load the simulation")
                .because(cause)
                .help("delete its directory from the cache, which must allow programs to run")
        })?;
        Ok(Self { shim, ports: ports.into() })
    }

    /// The top module's ports, in no special order.
    pub fn ports(&self) -> &[Port] {
        &self.ports
    }

    /// Checks that the top module has these ports and no others.
    pub fn expect_ports(&self, expected: &[Port]) -> Result<()> {
        let lacking = |all: &[Port], others: &[Port], what: &str| -> Vec<String> {
            let show =
                |port: &Port| format!("{what}: {} ({}, {} bits)", port.name, port.dir, port.bits);
            all.iter().filter(|port| !others.contains(port)).map(show).collect()
        };
        let faults = [
            lacking(expected, &self.ports, "missing"),
            lacking(&self.ports, expected, "unexpected"),
        ];
        match faults.concat().join("\n") {
            faults if faults.is_empty() => Ok(()),
            faults => Err(Error::input("the Verilog's ports are not those of the core")
                .note(faults)
                .help("give the code and flags that the file was made for")),
        }
    }

    /// Powers the design up, with every input low.
    pub fn start(&self, power_up: PowerUp) -> Result<Simulation> {
        if let Some(port) = self.ports.iter().find(|port| port.bits > Payload::BITS) {
            let (name, most) = (&port.name, Payload::BITS);
            return Err(Error::input(format!("port {name} is wider than {most} bits")));
        }
        // Verilator takes a seed of 0 to mean the system's randomness.
        let (fill, seed) = match power_up {
            PowerUp::Zeros => (0, 1),
            PowerUp::Ones => (1, 1),
            PowerUp::Random(seed) => (2, (seed % 0x7FFF_FFFE) as c_int + 1),
        };
        let mut places = vec![std::ptr::null_mut(); self.ports.len()];
        let _alone = LIFECYCLE.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: the shim writes one address for each of `ports`, from which it was generated.
        let instance = unsafe { (self.shim.new)(fill, seed, places.as_mut_ptr()) };
        let places = places.into_iter().zip(self.ports.iter().map(|port| port.bits)).collect();
        let mut simulation = Simulation { library: self.clone(), instance, places };
        for (index, port) in self.ports.iter().enumerate() {
            if port.dir == chipwright_base::design::Direction::In {
                simulation.set(Pin(index), 0);
            }
        }
        Ok(simulation)
    }
}

/// A port of a [`Simulation`].
#[derive(Clone, Copy, Debug)]
pub struct Pin(usize);

/// One running copy of a design. Clocks are pins like any other, so it may have several.
pub struct Simulation {
    library: Library,
    instance: Instance,
    /// Each port's address and width. Verilator stores a port in the narrowest of `u8`, `u16`,
    /// `u32` and `u64` that holds it, or else in an array of `u32`.
    places: Vec<(*mut c_void, usize)>,
}

// SAFETY: the instance has its own context, which the shim makes current on every call.
unsafe impl Send for Simulation {}

impl Simulation {
    /// The port called `name`.
    pub fn pin(&self, name: &str) -> Result<Pin> {
        let index = self.library.ports.iter().position(|port| port.name == name);
        index.map(Pin).ok_or_else(|| Error::input(format!("the design has no port {name}")))
    }

    pub(crate) fn bits(&self, pin: Pin) -> usize {
        self.places[pin.0].1
    }

    pub(crate) fn port_names(&self) -> impl Iterator<Item = &str> {
        self.library.ports.iter().map(|port| &*port.name)
    }

    /// Drives an input with the bits of `value` that fit.
    #[inline]
    pub fn set(&mut self, pin: Pin, value: u64) {
        let (place, bits) = self.places[pin.0];
        let value = value & u64::MAX >> 64usize.saturating_sub(bits);
        // SAFETY: `place` points into the live instance, at storage of this type.
        unsafe {
            match bits {
                ..=8 => place.cast::<u8>().write(value as u8),
                9..=16 => place.cast::<u16>().write(value as u16),
                17..=32 => place.cast::<u32>().write(value as u32),
                33..=64 => place.cast::<u64>().write(value),
                _ => self.set_wide(pin, &value.into()),
            }
        }
    }

    /// The low 64 bits of a port.
    #[inline]
    pub fn get(&self, pin: Pin) -> u64 {
        let (place, bits) = self.places[pin.0];
        // SAFETY: as in `set`.
        unsafe {
            match bits {
                ..=8 => place.cast::<u8>().read().into(),
                9..=16 => place.cast::<u16>().read().into(),
                17..=32 => place.cast::<u32>().read().into(),
                33..=64 => place.cast::<u64>().read(),
                _ => self.get_wide(pin).low(),
            }
        }
    }

    /// As [`set`](Self::set), for a port of any width.
    pub fn set_wide(&mut self, pin: Pin, value: &Payload) {
        let (place, bits) = self.places[pin.0];
        if bits <= 64 {
            return self.set(pin, value.low());
        }
        let value = value.truncated(bits);
        for word in 0..bits.div_ceil(32) {
            // SAFETY: as in `set`; the array has this many words.
            unsafe { place.cast::<u32>().add(word).write(value.lane(32, word) as u32) };
        }
    }

    /// As [`get`](Self::get), for a port of any width.
    pub fn get_wide(&self, pin: Pin) -> Payload {
        let (place, bits) = self.places[pin.0];
        if bits <= 64 {
            return self.get(pin).into();
        }
        // SAFETY: as in `set_wide`.
        let word = |word| u64::from(unsafe { place.cast::<u32>().add(word).read() });
        Payload::from_lanes(32, (0..bits.div_ceil(32)).map(word))
    }

    /// Lets the inputs take effect. In a wave this takes 5 ns. A design that stops, or never
    /// settles, is a broken tool.
    #[inline]
    pub fn settle(&mut self) -> Result<()> {
        // SAFETY: the instance is live, and the shim lets no exception out.
        let outcome = unsafe { (self.library.shim.settle)(self.instance) };
        reason(outcome)
            .map_or(Ok(()), |why| Err(Error::tool(format!("the design stopped ({why})"))))
    }

    /// One period of `clock`, which ends just after its rising edge.
    pub fn tick(&mut self, clock: Pin) -> Result<()> {
        self.set(clock, 0);
        self.settle()?;
        self.set(clock, 1);
        self.settle()
    }

    /// Writes a VCD to `path` from now until [`finish`](Self::finish).
    pub fn record(&mut self, path: &Path) -> Result<()> {
        self.with_file(self.library.shim.record, path)
    }

    /// Writes the counts so far to `path`, in the format of `verilator_coverage`.
    pub fn write_coverage(&mut self, path: &Path) -> Result<()> {
        self.with_file(self.library.shim.coverage, path)
    }

    fn with_file(
        &mut self,
        call: unsafe extern "C" fn(Instance, *const c_char) -> Outcome,
        path: &Path,
    ) -> Result<()> {
        let failed = |why: String| Error::tool(format!("cannot write {}: {why}", path.display()));
        let name = CString::new(path.as_os_str().as_encoded_bytes());
        let name = name.map_err(|cause| failed(cause.to_string()))?;
        // SAFETY: as in `settle`; the name outlives the call.
        reason(unsafe { call(self.instance, name.as_ptr()) }).map_or(Ok(()), |why| Err(failed(why)))
    }

    /// Ends the simulation, and closes its wave.
    pub fn finish(self) -> Result<()> {
        // SAFETY: as in `settle`.
        let outcome = unsafe { (self.library.shim.finish)(self.instance) };
        reason(outcome)
            .map_or(Ok(()), |why| Err(Error::tool(format!("cannot write the wave: {why}"))))
    }
}

fn reason(outcome: Outcome) -> Option<String> {
    // SAFETY: the shim returns null or a string that lives until the next call.
    (!outcome.is_null()).then(|| unsafe { CStr::from_ptr(outcome) }.to_string_lossy().into_owned())
}

impl Drop for Simulation {
    fn drop(&mut self) {
        let _alone = LIFECYCLE.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: the instance is live, and nothing uses it after this.
        unsafe { (self.library.shim.free)(self.instance) };
    }
}
