//! `chain-encoder` and `chain-decoder`.

use super::{assembly::Assembly, draft::Draft, part::Part, plan::Plan, sheet, streams::Streams};
use crate::cores::{Codec, Core, Lanes, Role, Sheet, Stimulus, frames};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::chain::Spec,
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::stream::AnyCore;
use rand::Rng as _;
use std::sync::Arc;

/// An encoder's `s_axis_tuser`, if it has stages after its marker.
pub const ENDS: UserField = UserField::new(
    "ends",
    1,
    "with the last byte: 1 ends the stream after this frame, and 0 lets it go on",
);

struct Chain {
    spec: Spec,
    role: Role,
    assembly: Assembly,
    whole: Part,
}

pub fn make(draft: &Draft, role: Role) -> Result<Arc<dyn Codec>> {
    let plan = Plan::new(draft)?;
    let assembly = if role == Role::Encoder { plan.encoder()? } else { plan.decoder()? };
    let user_bits = assembly.status.iter().map(|field| field.bits).sum();
    let whole =
        Part::series("chain", assembly.parts.clone(), user_bits, sheet::summaries(&assembly, role));
    Ok(Arc::new(Chain { spec: plan.spec, role, assembly, whole }))
}

impl Chain {
    fn is_receiver(&self) -> bool {
        self.role == Role::Decoder && self.spec.marker().is_some()
    }

    fn streams(&self) -> Streams<'_> {
        Streams(&self.spec)
    }

    fn beats_of(&self, soft: Vec<f32>) -> Result<Vec<Beat>> {
        let quantiser = self.spec.quantiser();
        let wire = |value| quantiser.to_wire(quantiser.quantise(value));
        self.pack(&soft.into_iter().map(wire).collect::<Vec<_>>(), 0)
    }
}

impl Core for Chain {
    fn circuit(&self) -> AnyCore {
        (self.whole.circuit)()
    }

    fn model(&self) -> Box<dyn CycleModel> {
        (self.whole.model)()
    }

    fn sheet(&self) -> Sheet {
        let fields = [self.input_fields(), self.output_fields()];
        sheet::sheet(&self.spec, &self.assembly, self.role, fields)
    }

    fn input_fields(&self) -> Vec<UserField> {
        Vec::from_iter((self.whole.user_bits[0] > 0).then_some(ENDS))
    }

    fn output_fields(&self) -> Vec<UserField> {
        self.assembly.status.clone()
    }

    fn quiet_clocks(&self) -> usize {
        self.whole.quiet_clocks
    }

    fn when_stalled(&self) -> &'static str {
        "While the sink stalls, each stage pauses in turn as its output slice fills."
    }

    fn bench_frames(&self) -> usize {
        3
    }

    /// Enough frames in one stream to hold lock, and to fill the queues; many ends; every level; and a stream
    /// that takes the position through many of its bits, in about a million clocks.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        if !self.is_receiver() {
            return Ok(Vec::new());
        }
        let mut pace = 1.0_f64;
        for step in &self.assembly.steps[..self.spec.stream_stages().len()] {
            pace = pace.min(step.core.timing()?.bits_per_clock());
        }
        let mut streams = vec![self.streams().pass((1.1e6 * pace) as usize, rng)?];
        streams.push(self.streams().battered((4e5 * pace) as usize, rng)?);
        for frames in [12; 4].into_iter().chain([2; 48]) {
            streams.push(self.streams().burst(frames, rng)?);
        }
        streams.push(self.streams().swell(rng));
        streams.into_iter().map(|soft| self.beats_of(soft)).collect()
    }

    fn endless(&self, count: usize, rng: &mut Rng) -> Result<Option<Vec<Vec<Beat>>>> {
        let length = frames::nominal_bits(&self.spec);
        if self.is_receiver() {
            let sent = self.streams().sent(count, |_| length, rng)?.concat();
            let beats = self.beats_of(sent.into_iter().map(bits::antipodal).collect())?;
            let cut = |frame: usize| frame * beats.len() / count;
            return Ok(Some(
                (0..count).map(|frame| beats[cut(frame)..cut(frame + 1)].to_vec()).collect(),
            ));
        } else if self.whole.user_bits[0] == 0 {
            return Ok(None);
        }
        let mut frame =
            self.pack(&frames::items(&self.spec, self.role, Stimulus::Clean, length, rng)?, 1)?;
        frame.iter_mut().for_each(|beat| beat.user = 0);
        Ok(Some(vec![frame; count]))
    }
}

impl Codec for Chain {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.assembly.takes.lanes, output: self.assembly.gives.lanes }
    }

    fn pack(&self, items: &[u64], _: usize) -> Result<Vec<Beat>> {
        let (port, user) = (self.assembly.takes, (self.whole.user_bits[0] > 0).into());
        let beats = Beat::frame(items.chunks(port.lanes).map(|items| port.pack(items)));
        Ok(beats.into_iter().map(|beat| Beat { user: ENDS.put(user), ..beat }).collect())
    }

    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        beats
            .iter()
            .flat_map(|beat| self.assembly.gives.unpack(beat.data))
            .map(|bit| bit as u8)
            .collect()
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        let user = beats.last().map_or(0, |beat| beat.user);
        let read = |name| {
            self.assembly.status.iter().find(|it| it.name == name).map_or(0, |it| it.get(user))
        };
        Ok(Decoded { bits, corrected: read("corrected") as usize, failed: read("failed") == 1 })
    }

    fn message_bits(&self, _: &dyn Code, rng: &mut Rng) -> usize {
        self.streams().message_bits(rng)
    }

    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        if self.is_receiver() && kind == Stimulus::Noisy && rng.random() {
            return self.beats_of(self.streams().burst(rng.random_range(1..=3), rng)?);
        }
        let mut beats = frames::usual(self, code, role, kind, rng)?;
        for beat in
            beats.iter_mut().filter(|it| it.user != 0 && (kind == Stimulus::Noisy || !it.last))
        {
            beat.user = rng.random_range(0..2);
        }
        Ok(beats)
    }
}
