//! Any core behind bus ports.

use super::{
    Core, Custom, Instance, Role, Sheet, Stimulus, bus_sheet, frames, input_of, output_of,
};
use chipwright_base::{Error, Result};
use chipwright_cosim::Subject;
use chipwright_golden::{
    Rng,
    stream::{
        Beat, CycleModel, Port, UserField,
        bus::{self, Packing},
    },
};
use chipwright_hdl::{any_core, stream::AnyCore};
use rand::Rng as _;

/// The widest item that a bus carries.
const WIDEST_ITEM: usize = 16;

struct OnBus {
    inner: Instance,
    /// Of the input, and of the output.
    packings: [Packing; 2],
}

impl Instance {
    /// The same core with both `tdata` ports `bits` wide, and `tkeep`. Bits are packed eight to a
    /// byte, and a soft value takes a byte.
    pub fn on_bus(self, bits: usize) -> Result<Self> {
        if !bus::WIDTHS.contains(&bits) {
            return Err(Error::input(format!(
                "--bus-bits must be 8, 16, 32, 64 or 128, not {bits}"
            )));
        } else if self.bus_bits.is_some() {
            return Err(Error::input(format!("{} already has bus ports", self.top())));
        } else if self.sides().is_some() {
            return Err(Error::input(format!("--bus-bits does not apply to {}", self.top()))
                .note("its streams join a receiver and a transmitter beat for beat, in their own widths")
                .help("its requests and results are whole bytes already, and --reset low applies"));
        }
        let wrapped = OnBus { packings: self.packings(bits / 8)?, inner: self.clone() };
        Ok(self.behind(wrapped, bits))
    }

    /// The items in every frame that it takes and gives, if its code has only one length.
    fn only_lengths(&self) -> Option<[usize; 2]> {
        let (selection, (_, role)) = self.origin().map(|it| it.1).zip(self.codec())?;
        let (code, is_stream) =
            (&selection.code, selection.chain().and_then(|it| it.marker()).is_some());
        let bits = code.only_length().filter(|&it| it == frames::nominal_bits(code.as_ref()))?;
        let coded = code.coded_bits(bits).ok().filter(|_| !is_stream)?;
        Some(if role == Role::Encoder { [bits, coded] } else { [coded, bits] })
    }

    fn packings(&self, bytes: usize) -> Result<[Packing; 2]> {
        let circuit = self.core().circuit();
        let widths = [circuit.s_axis.data_bits(), circuit.m_axis.data_bits()];
        let mut ports = widths.map(|bits| Port::new(1, bits, false));
        if let Some((codec, _)) = self.codec() {
            let (lanes, item_bits) = (codec.lanes(), widths[0] / codec.lanes().input);
            let probed = input_of(codec.as_ref(), item_bits, 2 * lanes.input).ok().flatten();
            let stated = Port::new(item_bits, lanes.input, codec.top_lane_first());
            ports = [
                probed.map_or(stated, |it| it.0),
                output_of(codec.as_ref(), widths[1] / lanes.output),
            ];
        }
        let ports = self.core().items().unwrap_or(ports);
        if let Some(port) = ports.iter().find(|port| port.item_bits > WIDEST_ITEM) {
            let bits = port.item_bits;
            return Err(Error::input(format!(
                "a bus carries items of up to {WIDEST_ITEM} bits, not {bits}"
            )));
        }
        let code = self.origin().map(|(_, selection)| &selection.code);
        let mut packings = ports.map(|port| {
            Packing::new(port, bytes, code.map_or(port.top_first, |code| code.top_bit_first()))
        });
        let users = [
            ("s_axis_tuser", circuit.s_axis.user_bits()),
            ("m_axis_tuser", circuit.m_axis.user_bits()),
        ];
        for (side, (packing, (port, user_bits))) in packings.iter_mut().zip(users).enumerate() {
            packing.length = self.only_lengths().map(|lengths| lengths[side]);
            packing.passed_bits = user_bits;
            // What the bus says by other means is always the top field.
            let Some(top) = self.fields(port).pop() else { continue };
            match (top.name, code) {
                ("unused_lanes" | "unused_bits", _) => packing.unused_lanes = top,
                ("erased", Some(code)) if side == 0 => {
                    (packing.erased, packing.port.item_bits) = (top, code.quantiser().bits());
                }
                _ => continue,
            }
            packing.passed_bits = top.low;
        }
        Ok(packings)
    }
}

impl OnBus {
    /// The bus's beats for some of the core's.
    fn packed(&self, frame: &[Beat]) -> Vec<Beat> {
        let (bytes, user) = self.packings[0].bytes_of(frame);
        let mut beats = self.packings[0].frame(&Vec::from_iter(bytes.into_iter().map(Some)), user);
        let ends = frame.last().is_some_and(|beat| beat.last);
        beats.iter_mut().for_each(|beat| beat.last &= ends);
        beats
    }

    fn all_packed(&self, frames: Vec<Vec<Beat>>) -> Vec<Vec<Beat>> {
        frames.iter().map(|frame| self.packed(frame)).collect()
    }

    fn fields(&self, side: usize, port: &str) -> Vec<UserField> {
        let (packing, mut fields) = (&self.packings[side], self.inner.fields(port));
        fields.retain(|field| field.low < packing.passed_bits);
        fields.extend([packing.unused_bits()].into_iter().filter(|field| field.bits > 0));
        fields
    }
}

impl Core for OnBus {
    fn circuit(&self) -> AnyCore {
        any_core!(chipwright_hdl::stream::OnBus::new(self.inner.core().circuit(), self.packings))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        Box::new(bus::OnBus::new(self.inner.model(), self.packings))
    }

    fn sheet(&self) -> Sheet {
        let fields = [self.input_fields(), self.output_fields()];
        bus_sheet::sheet(self.inner.core().sheet(), &self.packings, fields)
    }

    fn input_fields(&self) -> Vec<UserField> {
        self.fields(0, "s_axis_tuser")
    }

    fn output_fields(&self) -> Vec<UserField> {
        self.fields(1, "m_axis_tuser")
    }

    fn quiet_clocks(&self) -> usize {
        // The core may take all of one beat of the bus, and give all of another, between two transfers.
        let beats = |it: &Packing| (it.bytes * it.cells_per_byte()).div_ceil(it.core_cells());
        self.inner.quiet_clocks() + 1024 * self.packings.iter().map(beats).sum::<usize>()
    }

    fn when_stalled(&self) -> &'static str {
        "While the sink stalls, the output beat waits, and the core pauses once it can hold no more."
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let empty = vec![self.packings[0].beat(&[], 0, true)];
        Ok([empty].into_iter().chain(self.all_packed(self.inner.corners(rng)?)).collect())
    }

    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(self.all_packed(self.inner.flood(rng)?))
    }

    fn edges(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(self.all_packed(self.inner.edges(rng)?))
    }

    fn endless(&self, count: usize, _: &mut Rng) -> Result<Option<Vec<Vec<Beat>>>> {
        Ok(Some(self.all_packed(self.inner.timed_frames(count, None)?.0)))
    }

    fn settling_frames(&self) -> usize {
        self.inner.core().settling_frames()
    }

    fn bench_frames(&self) -> usize {
        self.inner.core().bench_frames()
    }
}

impl Custom for OnBus {
    /// Unless it is clean, often with values beyond the core's range, or with bytes that are not kept.
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let takes = &self.packings[0];
        let (bytes, user) = takes.bytes_of(&self.inner.frame(kind, rng)?);
        let wild = if kind == Stimulus::Extreme && rng.random() { 0.2 } else { 0.0 };
        let holes = if kind != Stimulus::Clean && rng.random_ratio(1, 3) { 0.3 } else { 0.0 };
        let mut spread = Vec::new();
        for byte in bytes {
            spread.push(Some(if rng.random_bool(wild) { rng.random() } else { byte }));
            while rng.random_bool(holes) {
                spread.extend(vec![None; if rng.random_ratio(1, 8) { takes.bytes } else { 1 }]);
            }
        }
        let mut beats = takes.frame(&spread, user);
        for beat in &mut beats {
            for (at, _) in takes.bytes_in(beat).iter().enumerate().filter(|it| it.1.is_none()) {
                beat.data.0[at / 8] |= u64::from(rng.random::<u8>()) << (8 * (at % 8));
            }
        }
        Ok(beats)
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        self.inner.nominal(rng).map(|(frame, bits)| (self.packed(&frame), bits))
    }

    fn example(&self, _: &mut Rng) -> Result<Vec<Beat>> {
        Ok(self.packed(&self.inner.example()?))
    }
}
