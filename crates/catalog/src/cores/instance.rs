//! One core, made for a code or from a configuration of its own.

use super::{Codec, Core, CoreKind, Custom, Make, Role, Stimulus, frames};
use crate::Selection;
use chipwright_base::design::{Design, SourceMap};
use chipwright_base::{Error, Result, text};
use chipwright_cosim::{Build, Library, Modelled, Ports, PowerUp, Sides, Stream, Subject};
use chipwright_golden::{
    Code, Rng,
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::Style;
use rand::SeedableRng;
use std::sync::Arc;

#[derive(Clone)]
enum Made {
    Codec(Arc<dyn Codec>, Role, Arc<dyn Code>),
    Custom(Arc<dyn Custom>),
}

/// A core with its module's name, and its code if it has one.
#[derive(Clone)]
pub struct Instance {
    origin: Option<(&'static CoreKind, Selection)>,
    made: Made,
    name: Option<String>,
    style: Style,
    /// The width of its bus ports, if it has them.
    pub(super) bus_bits: Option<usize>,
}

/// A core's speed on its nominal frame, with a source and a sink that never wait. For a stream
/// that need never end, it is the steady rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    /// Clocks from one frame to the next, once any buffers have filled.
    pub cycles_per_frame: u64,
    /// The message bits in that frame.
    pub info_bits_per_frame: usize,
    /// Clocks from the edge that takes an idle core's first beat to the one that takes its first
    /// result.
    pub latency: u64,
}

impl Timing {
    /// Message bits per clock.
    pub fn bits_per_clock(&self) -> f64 {
        self.info_bits_per_frame as f64 / self.cycles_per_frame as f64
    }
}

impl Instance {
    /// Makes the core of `kind` for a code.
    pub fn new(kind: &'static CoreKind, selection: &Selection) -> Result<Self> {
        let code = selection.code.clone();
        let made = match kind.make {
            Make::Encoder(make) => Made::Codec(make(selection)?, Role::Encoder, code),
            Make::Decoder(make) => Made::Codec(make(selection)?, Role::Decoder, code),
            Make::Custom(make) => Made::Custom(make(selection)?),
        };
        Ok(Self::plain(Some((kind, selection.clone())), made))
    }

    fn plain(origin: Option<(&'static CoreKind, Selection)>, made: Made) -> Self {
        Self { origin, made, name: None, style: Style::default(), bus_bits: None }
    }

    /// A core with no code behind it, whose top module is called `name`.
    pub fn of(core: impl Custom + 'static, name: &str) -> Result<Self> {
        Self::plain(None, Made::Custom(Arc::new(core))).named(name)
    }

    /// The same core with its top module called `name`.
    pub fn named(self, name: &str) -> Result<Self> {
        chipwright_hdl::check_module_name(name)?;
        Ok(Self { name: Some(name.to_owned()), ..self })
    }

    /// The same core with the clock `aclk`, and the reset `aresetn`, which is active low.
    #[must_use]
    pub fn with_reset_low(mut self) -> Self {
        (self.style.reset_low, self.style.interfaces) = (true, true);
        self
    }

    /// `wrapped`, which holds this core behind ports of `bus_bits`, in its place.
    pub(super) fn behind(mut self, wrapped: impl Custom + 'static, bus_bits: usize) -> Self {
        self.style.interfaces = true;
        Self { made: Made::Custom(Arc::new(wrapped)), bus_bits: Some(bus_bits), ..self }
    }

    /// Its generator and its code, unless [`of`](Self::of) made it.
    pub fn origin(&self) -> Option<(&'static CoreKind, &Selection)> {
        self.origin.as_ref().map(|(kind, selection)| (*kind, selection))
    }

    /// Its generator.
    ///
    /// # Panics
    /// If it has no [`origin`](Self::origin).
    pub fn kind(&self) -> &'static CoreKind {
        self.origin().expect("a core that was made for a code").0
    }

    /// Its code.
    ///
    /// # Panics
    /// If it has no [`origin`](Self::origin).
    pub fn selection(&self) -> &Selection {
        self.origin().expect("a core that was made for a code").1
    }

    /// What its family says of it.
    pub fn core(&self) -> &dyn Core {
        match &self.made {
            Made::Codec(core, ..) => core.as_ref(),
            Made::Custom(core) => core.as_ref(),
        }
    }

    /// Its framing, if it is an encoder or a decoder.
    pub fn codec(&self) -> Option<(&Arc<dyn Codec>, Role)> {
        match &self.made {
            Made::Codec(core, role, _) => Some((core, *role)),
            Made::Custom(_) => None,
        }
    }

    /// The named fields of the port called `port`, lowest first. Only `tuser` has any.
    pub fn fields(&self, port: &str) -> Vec<UserField> {
        let mut fields = match port {
            "s_axis_tuser" => self.core().input_fields(),
            "m_axis_tuser" => self.core().output_fields(),
            _ => self.core().side_fields(port),
        };
        fields.retain(|field| field.bits > 0);
        fields
    }

    /// The name of its top module: the user's, or the core's and the code's.
    pub fn top(&self) -> String {
        self.name.clone().unwrap_or_else(|| {
            let (core, code) = (self.kind().name, &self.selection().name);
            let words = format!("{core}_{code}");
            let words = words.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !w.is_empty());
            words.collect::<Vec<_>>().join("_").chars().take(64).collect()
        })
    }

    /// The arguments that select this core again, quoted for a shell. No command can select a core
    /// without an [`origin`](Self::origin), so for that it is just the name.
    pub fn command_line(&self) -> String {
        let Some((kind, selection)) = self.origin() else { return self.top() };
        let name = self.name.iter().map(|name| format!(" --name {}", text::shell_quote(name)));
        let bus = self.bus_bits.map(|bits| format!(" --bus-bits {bits}"));
        let reset = self.style.reset_low.then(|| " --reset low".to_owned());
        let flags: String = name.chain(bus).chain(reset).collect();
        format!("{} {}{flags}", kind.name, selection.command_line())
    }

    /// Its Verilog, without the heading that `gen` adds.
    pub fn design(&self) -> Result<Design> {
        Ok(self.mapped_design()?.0)
    }

    pub(super) fn mapped_design(&self) -> Result<(Design, SourceMap)> {
        chipwright_hdl::emit_styled(&self.core().circuit(), &self.top(), self.style)
    }

    /// Its Verilog, compiled by Verilator or taken from the cache.
    pub fn library(&self) -> Result<Library> {
        let design = self.design()?;
        Build { verilog: &design.verilog, top: Some(&design.top), ..Build::default() }.load(|| ())
    }

    /// Its Verilog running under Verilator, just after a reset. Each thread needs its own.
    pub fn stream(&self) -> Result<Stream<Ports>> {
        let ports = Ports::new(self.library()?.start(PowerUp::Random(1))?)?;
        Stream::new(ports, self.core().quiet_clocks())
    }

    /// The frame that timing is quoted for, and the information bits in it.
    pub fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        self.timed_frame(None, rng)
    }

    fn timed_frame(&self, info_bits: Option<usize>, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        match &self.made {
            Made::Custom(core) => core.nominal(rng),
            Made::Codec(core, role, code) => {
                let code = code.as_ref();
                let bits = info_bits.unwrap_or_else(|| frames::nominal_bits(code));
                let items = match core.slowest(rng) {
                    Some(items) => items,
                    None => frames::items(code, *role, Stimulus::Clean, bits, rng)?,
                };
                Ok((core.pack(&items, frames::item_bits(code, *role))?, bits))
            }
        }
    }

    /// A short clean frame, for the data sheet.
    pub(super) fn example(&self) -> Result<Vec<Beat>> {
        let rng = &mut Rng::seed_from_u64(1);
        match &self.made {
            Made::Custom(core) => core.example(rng),
            Made::Codec(core, role, code) => {
                let (nominal, bits) = (self.nominal(rng)?.0, code.padded_bits(8));
                let items = code
                    .coded_bits(bits)
                    .and_then(|_| frames::items(code.as_ref(), *role, Stimulus::Clean, bits, rng));
                let item_bits = frames::item_bits(code.as_ref(), *role);
                Ok(items.and_then(|items| core.pack(&items, item_bits)).unwrap_or(nominal))
            }
        }
    }

    /// Measures the cycle model, to which co-simulation holds the Verilog.
    pub fn timing(&self) -> Result<Timing> {
        self.measure(None)
    }

    /// The same, with messages of `info_bits` if it is an encoder or a decoder.
    pub fn timing_of(&self, info_bits: usize) -> Result<Timing> {
        self.measure(Some(info_bits))
    }

    /// `count` frames as timing is measured on them, and the information bits in each.
    pub(super) fn timed_frames(
        &self,
        count: usize,
        info_bits: Option<usize>,
    ) -> Result<(Vec<Vec<Beat>>, usize)> {
        let (frame, bits) = self.timed_frame(info_bits, &mut Rng::seed_from_u64(0))?;
        let mut frames = vec![frame; count];
        if let Some(endless) = self.core().endless(count, &mut Rng::seed_from_u64(0))? {
            frames = endless;
        } else if matches!(&self.made, Made::Codec(.., code) if code.endless_encoder().is_some()) {
            frames[..count - 1].iter_mut().flatten().for_each(|beat| beat.last = false);
        }
        Ok((frames, bits))
    }

    fn measure(&self, info_bits: Option<usize>) -> Result<Timing> {
        let settling = self.core().settling_frames();
        let measured = 2 * settling / 3;
        let count = settling + measured + measured / 2;
        let (frames, info_bits_per_frame) = self.timed_frames(count, info_bits)?;
        let mut stream = Stream::new(Modelled::new(|| self.model()), self.quiet_clocks())?;
        let (_, times) = stream.timed(&frames)?;
        // The final frames have nothing behind them, which may make them quicker or slower.
        let period =
            |clocks: &[u64]| Some(clocks.get(settling - 1 + measured)? - clocks[settling - 1]);
        let span = period(&times.started).max(period(&times.ended));
        let (span, first_out) = span.zip(times.first_out).ok_or_else(|| {
            Error::check(format!("the model of {} gives no result for a clean frame", self.top()))
        })?;
        let latency = first_out.saturating_sub(times.started[0]);
        Ok(Timing {
            cycles_per_frame: span.div_ceil(measured as u64),
            info_bits_per_frame,
            latency,
        })
    }
}

impl Subject for Instance {
    fn model(&self) -> Box<dyn CycleModel> {
        self.core().model()
    }

    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        match &self.made {
            Made::Codec(core, role, code) => core.frame(code.as_ref(), *role, kind, rng),
            Made::Custom(core) => core.frame(kind, rng),
        }
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        self.core().corners(rng)
    }

    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        self.core().flood(rng)
    }

    fn edges(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        self.core().edges(rng)
    }

    fn quiet_clocks(&self) -> usize {
        self.core().quiet_clocks()
    }

    fn sides(&self) -> Option<&dyn Sides> {
        self.core().sides()
    }

    fn keep_bits(&self) -> usize {
        self.bus_bits.unwrap_or(0) / 8
    }
}
