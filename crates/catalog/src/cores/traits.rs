//! The traits that a core implements.

use super::{Role, Sheet, Stimulus, frames};
use chipwright_base::Result;
use chipwright_cosim::Sides;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    stream::{Beat, CycleModel, Port, UserField},
};
use chipwright_hdl::stream::AnyCore;
use std::collections::BTreeSet;

/// What most cores do while their sink waits.
pub(crate) const PAUSES: &str =
    "While the sink stalls, two results wait in the output slice and the core pauses.";

/// One configuration of a core.
pub trait Core: Send + Sync {
    /// The hardware.
    fn circuit(&self) -> AnyCore;

    /// The cycle model, just after a reset.
    fn model(&self) -> Box<dyn CycleModel>;

    /// The words of its data sheet.
    fn sheet(&self) -> Sheet;

    /// The fields of `s_axis_tuser`, lowest first.
    fn input_fields(&self) -> Vec<UserField> {
        Vec::new()
    }

    /// The fields of `m_axis_tuser`, lowest first.
    fn output_fields(&self) -> Vec<UserField> {
        Vec::new()
    }

    /// How items lie in `s_axis_tdata` and `m_axis_tdata`, for a bus to pack them. A [`Codec`] says that
    /// with its lanes, and any other core's `tdata` is otherwise taken as bits, the first lowest.
    fn items(&self) -> Option<[Port; 2]> {
        None
    }

    /// Its further pairs of streams, if it has any. [`model`](Self::model) is then the core among its
    /// neighbours, as [`Accompanied`](chipwright_cosim::Accompanied) gives it.
    fn sides(&self) -> Option<&dyn Sides> {
        None
    }

    /// What a `port` of those streams holds, for the data sheet.
    fn side_meaning(&self, _port: &str) -> Option<String> {
        None
    }

    /// The fields of such a `port`, lowest first.
    fn side_fields(&self, _port: &str) -> Vec<UserField> {
        Vec::new()
    }

    /// The most clocks for which it may work without a transfer. Beyond that it has hung.
    fn quiet_clocks(&self) -> usize {
        1 << 14
    }

    /// The data sheet's sentence on a sink that waits.
    fn when_stalled(&self) -> &'static str {
        PAUSES
    }

    /// Test frames that random ones seldom come near, such as the longest. They may take a few
    /// million clocks in all.
    fn corners(&self, _rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(Vec::new())
    }

    /// If it drops what it has no room for, test frames that overfill it while its sink waits.
    fn flood(&self, _rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(Vec::new())
    }

    /// Test frames that each follow a reset, so that a model can tell beforehand which of them put a
    /// decision on its edge.
    fn edges(&self, _rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(Vec::new())
    }

    /// For a core whose usual input is a stream that never ends, `count` nominal frames of one.
    fn endless(&self, _count: usize, _rng: &mut Rng) -> Result<Option<Vec<Vec<Beat>>>> {
        Ok(None)
    }

    /// Nominal frames that fill its buffers. Its speed is measured on two thirds as many after them.
    fn settling_frames(&self) -> usize {
        6
    }

    /// The flags that `explore` varies, beyond `--arch` and `--soft-bits`.
    fn choices(&self) -> Vec<Choice> {
        Vec::new()
    }

    /// Frames in its test bench: enough for gaps, stalls, a reset and a wrong length.
    fn bench_frames(&self) -> usize {
        7
    }
}

/// A flag that trades a core's area against its speed or its loss.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    /// Its name.
    pub flag: &'static str,
    /// Those worth trying. Any that the code refuses are passed over.
    pub values: Vec<String>,
    /// The core's own value, if the flag changes the decoded bits.
    pub usual: Option<String>,
}

impl Choice {
    /// A flag that changes no decoded bit.
    pub fn speed(flag: &'static str, values: impl IntoIterator<Item = impl ToString>) -> Self {
        Self { flag, values: values.into_iter().map(|it| it.to_string()).collect(), usual: None }
    }

    /// A flag that does.
    pub fn precision(
        flag: &'static str,
        usual: usize,
        values: impl IntoIterator<Item = usize>,
    ) -> Self {
        let values: BTreeSet<usize> = values.into_iter().chain([usual]).collect();
        Self { usual: Some(usual.to_string()), ..Self::speed(flag, values) }
    }
}

/// How many items a beat holds on each side of a [`Codec`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lanes {
    /// Bits or soft values in an input beat.
    pub input: usize,
    /// Bits in an output beat.
    pub output: usize,
}

/// An encoder or a decoder: a core that gives one frame for each, as its code's model does.
pub trait Codec: Core {
    /// The items in its beats.
    fn lanes(&self) -> Lanes;

    /// Whether a beat's first item is in its top lane, as a byte's is when its top bit is sent first.
    fn top_lane_first(&self) -> bool {
        false
    }

    /// A frame of items, each `item_bits` wide, as beats. One beyond the core's limits is an error.
    fn pack(&self, items: &[u64], item_bits: usize) -> Result<Vec<Beat>> {
        Ok(Beat::pack(items, item_bits, self.lanes().input, self.top_lane_first()))
    }

    /// The bits of an output frame. The caller drops any that fill the final beat.
    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        Beat::unpack_bits(beats, self.lanes().output, self.top_lane_first())
    }

    /// Whether a decoder may end its message before the length of its input would, as a header can.
    fn ends_early(&self) -> bool {
        false
    }

    /// What a decoder's output says of the frame `soft`, given the `message` unpacked from it.
    fn decoded(
        &self,
        code: &dyn Code,
        soft: &[i8],
        message: Vec<u8>,
        _: &[Beat],
    ) -> Result<Decoded> {
        let corrected = bits::disagreements(&code.encode(&message)?, soft);
        Ok(Decoded { bits: message, corrected, failed: false })
    }

    /// If its speed depends on the values, the items of a frame that takes longest. Its figures are
    /// then those of that frame.
    fn slowest(&self, _rng: &mut Rng) -> Option<Vec<u64>> {
        None
    }

    /// The length of a test frame's message.
    fn message_bits(&self, code: &dyn Code, rng: &mut Rng) -> usize {
        frames::message_bits(code, rng)
    }

    /// A test frame. Override it to vary what `tuser` selects.
    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        usual(self, code, role, kind, rng)
    }
}

/// A core that makes its own test frames.
pub trait Custom: Core {
    /// A test frame.
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>>;

    /// The frame that its timing is quoted for, and the information bits in it.
    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)>;

    /// The frame that its data sheet lists, which should be short.
    fn example(&self, rng: &mut Rng) -> Result<Vec<Beat>> {
        Ok(self.nominal(rng)?.0)
    }
}

/// The test frame of a core with nothing in `s_axis_tuser`.
pub fn usual<C: Codec + ?Sized>(
    core: &C,
    code: &dyn Code,
    role: Role,
    kind: Stimulus,
    rng: &mut Rng,
) -> Result<Vec<Beat>> {
    let items = frames::items(code, role, kind, core.message_bits(code, rng), rng)?;
    let beats = core.pack(&items, frames::item_bits(code, role))?;
    Ok(if kind == Stimulus::WrongLength { frames::wrong_length(&beats, rng) } else { beats })
}
