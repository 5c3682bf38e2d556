//! Joins the stages' cores, with the gearboxes and queues that they need.

use super::{part::Part, plan::Plan};
use crate::cores::{Role, input_of, output_of};
use crate::{Instance, Selection};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Quantiser,
    codes::chain::{Gearbox, Merge, Port, Stage},
    stream::UserField,
};
use chipwright_hdl::stream::AnyCore;

/// A stage's core, and what its ports hold.
#[derive(Clone)]
pub struct Step {
    /// What the data sheet calls it.
    pub label: String,
    pub core: Instance,
    takes: Port,
    /// Its `s_axis_tuser` on a frame's other beats, and on its last.
    users: [u64; 2],
    gives: Port,
    /// The items in each frame that it takes, if that is fixed.
    length: Option<usize>,
    /// Whether frames may come to it with another length.
    guarded: bool,
    /// The fields of its `m_axis_tuser` that the chain reports.
    status: Vec<UserField>,
}

/// A chain's encoder or decoder.
pub struct Assembly {
    pub parts: Vec<Part>,
    pub takes: Port,
    pub gives: Port,
    /// The fields of `m_axis_tuser`.
    pub status: Vec<UserField>,
    pub steps: Vec<Step>,
}

impl Step {
    /// The core of `role` for frames with each of `lengths`, the longest last. A stream has none.
    fn new(stage: &Stage, code: &Selection, role: Role, lengths: &[usize]) -> Result<Self> {
        let unfit = || Error::input(format!("a chain cannot make the beats of {}", stage.name));
        let soft_bits = code.params.number(Quantiser::FLAG.name, 1..=8)?.unwrap_or(1);
        let (name, item_bits, result_bits) = match role {
            Role::Encoder => ("encoder", 1, 1),
            Role::Decoder => (
                "decoder",
                code.code.quantiser().bits(),
                if stage.keeps_soft() { soft_bits } else { 1 },
            ),
        };
        let is_search = role == Role::Decoder && code.family.name == "marker";
        let core = code
            .core(if is_search { "marker-search" } else { name })
            .map_err(|why| why.at(&stage.name))?;
        let (mut takes, mut users, mut gives) =
            (Port::new(item_bits, 1, false), [0; 2], Port::new(result_bits, 1, false));
        if let Some((codec, _)) = core.codec() {
            takes = Port::new(item_bits, codec.lanes().input, codec.top_lane_first());
            gives = output_of(codec.as_ref(), result_bits);
            for (index, &length) in lengths.iter().enumerate() {
                let layout = input_of(codec.as_ref(), item_bits, length)
                    .map_err(|why| why.at(&stage.name))?;
                let layout = layout.filter(|it| index == 0 || *it == (takes, users));
                (takes, users) = layout
                    .ok_or_else(|| unfit().note("its tuser must follow from a fixed length"))?;
            }
        }
        let reported = |field: &UserField| {
            is_search || field.name == "failed" || (field.name == "corrected" && stage.counts)
        };
        let mut status = core.fields("m_axis_tuser");
        status.retain(|field| {
            role == Role::Decoder && (is_search || !lengths.is_empty()) && reported(field)
        });
        let length = lengths.first().copied().filter(|_| lengths.len() == 1);
        Ok(Self {
            label: stage.name.clone(),
            core,
            takes,
            users,
            gives,
            length,
            guarded: false,
            status,
        })
    }

    /// Its part, after the gearbox that it needs behind a port like `from`.
    fn parts(&self, from: Port) -> Vec<Part> {
        let code = self.core.selection();
        let part = Part::of(code.family.name, &self.core);
        let mut gearbox = Gearbox::new(from, self.takes, self.length);
        let quantiser = code.code.quantiser();
        gearbox.clean = [1.0, -1.0].map(|clean| quantiser.to_wire(quantiser.quantise(clean)));
        (gearbox.user_bits, gearbox.users) = (part.user_bits[0], self.users);
        let needed = !gearbox.is_idle() || (self.guarded && self.length.is_some());
        needed.then(|| Part::gearbox(&part.name, gearbox)).into_iter().chain([part]).collect()
    }
}

fn in_series(steps: &[Step], mut from: Port) -> Vec<Part> {
    steps.iter().flat_map(|step| step.parts(std::mem::replace(&mut from, step.gives))).collect()
}

fn field(fields: &[UserField], name: &str) -> Option<UserField> {
    fields.iter().find(|field| field.name == name).copied()
}

/// `inner`, whose `tuser` has the fields `own`, with the status of the stage before it merged in.
fn merged(
    inner: Part,
    own: &[UserField],
    carried: &[UserField],
    carried_bits: usize,
) -> (Part, Vec<UserField>) {
    let mut merge = Merge::new(inner.user_bits[1], carried_bits);
    let mut carried = carried.to_vec();
    carried.iter_mut().for_each(|field| field.low += merge.own_bits);
    for (count, fields) in merge.counts.iter_mut().zip([own, &carried]) {
        merge.failures |= field(fields, "failed").map_or(0, |field| field.put(1));
        *count = field(fields, "corrected").unwrap_or(*count);
    }
    carried.retain(|field| !["failed", "corrected"].contains(&field.name));
    merge.copied.low = carried.first().map_or(0, |field| field.low);
    merge.copied.bits = carried.iter().map(|field| field.bits).sum();
    let [failed, corrected, copy] = merge.fields();
    carried.iter_mut().for_each(|field| field.low = field.low - merge.copied.low + copy.low);
    let fields = [failed, corrected].into_iter().chain(carried).filter(|field| field.bits > 0);
    (inner.escorted(merge), fields.collect())
}

/// The parts from a port like `from`, through `steps`, to `end`; and the fields of the last one's `tuser`.
fn reporting(steps: &[Step], from: Port, end: Gearbox) -> (Vec<Part>, Vec<UserField>) {
    let Some((step, later)) = steps.split_first() else {
        return (Vec::from_iter((!end.is_idle()).then(|| Part::gearbox("bytes", end))), Vec::new());
    };
    let (mut parts, (rest, own)) = (step.parts(from), reporting(later, step.gives, end));
    if step.status.is_empty() {
        parts.extend(rest);
        return (parts, own);
    }
    let (part, fields) = if rest.is_empty() {
        merged(parts.pop().expect("a step has a part"), &step.status, &[], 0)
    } else {
        let last = &parts[parts.len() - 1];
        let own_bits = own.iter().map(|field| field.bits).sum();
        let inner =
            Part::series(&format!("after_{}", last.name), rest, own_bits, Default::default());
        merged(inner, &own, &step.status, last.user_bits[1])
    };
    parts.push(part);
    (parts, fields)
}

impl Plan {
    fn bytes(&self) -> Port {
        Port::new(1, 8, self.spec.stages()[0].code.top_bit_first())
    }

    /// Every length that the input of stage `index` may have.
    fn lengths_before(&self, index: usize) -> Result<Vec<usize>> {
        let before = |bits| {
            chipwright_golden::codes::chain::Stage::bits_after(&self.spec.stages()[..index], bits)
        };
        // Whole bytes are added one by one, so the shortest and the longest show every kind of length.
        let (count, all) = (self.spec.message_lengths().count(), self.spec.message_lengths());
        all.enumerate()
            .filter(|&(at, _)| at < 64 || at + 1 == count)
            .map(|(_, bits)| before(bits))
            .collect()
    }

    pub fn encoder(&self) -> Result<Assembly> {
        let (stages, framed) =
            (self.spec.stages(), self.spec.stages().len() - self.spec.stream_stages().len());
        let (mut frames, mut stream, mut from) = (Vec::new(), Vec::new(), self.bytes());
        for (index, (stage, code)) in
            stages.iter().zip(&self.codes).enumerate().filter(|it| !it.1.0.is_gain())
        {
            let lengths = if index < framed { self.lengths_before(index)? } else { Vec::new() };
            let step =
                Step { guarded: index == 0, ..Step::new(stage, code, Role::Encoder, &lengths)? };
            if lengths.len() > 1
                && lengths.iter().any(|it| it % from.lanes + it % step.takes.lanes > 0)
            {
                return Err(Error::input(format!(
                    "{} cannot take every frame of {}",
                    stage.name,
                    stages[index.max(1) - 1].name
                ))
                .note("frames whose length varies must fill whole beats"));
            }
            from = step.gives;
            if index < framed { frames.push(step) } else { stream.push(step) }
        }
        let mut parts = in_series(&frames, self.bytes());
        if let Some(marker) = frames.last().filter(|_| !stream.is_empty()) {
            let mut merge = Merge::new(0, 1);
            merge.gates_last = true;
            parts = vec![Part::series("frames", parts, 0, Default::default()).escorted(merge)];
            parts.extend(in_series(&stream, marker.gives));
        }
        if parts.is_empty() {
            return Err(Error::input("gain control alone has no encoder"));
        }
        frames.extend(stream);
        Ok(Assembly { parts, takes: self.bytes(), gives: from, status: Vec::new(), steps: frames })
    }

    pub fn decoder(&self) -> Result<Assembly> {
        let (spec, mut steps) = (&self.spec, Vec::new());
        let exact = spec.cutter().map_or(usize::from(spec.is_variable()), |(before, _)| before + 1);
        for (index, (stage, code)) in spec.stages().iter().zip(&self.codes).enumerate().rev() {
            let window = spec.lengths().get(index + 1).copied();
            if let Some(((_, stage), code)) =
                spec.cutter().filter(|it| it.0 == index).zip(self.cutter.as_ref())
            {
                steps.push(Step::new(stage, code, Role::Decoder, window.as_slice())?);
            }
            let mut step = Step::new(stage, code, Role::Decoder, window.as_slice())?;
            step.length = step.length.filter(|_| index >= exact || spec.cutter().is_none());
            steps.push(step);
        }
        if let Some(first) = steps.iter_mut().find(|step| step.length.is_some()) {
            first.guarded = true;
        }
        let (takes, last) = (steps[0].takes, steps[steps.len() - 1].gives);
        let end =
            Gearbox::new(last, self.bytes(), (!spec.is_variable()).then_some(spec.frame_bits()));
        let (parts, status) = reporting(&steps, takes, end);
        Ok(Assembly { parts, takes, gives: self.bytes(), status, steps })
    }
}

/// The circuit of an encoder or a decoder for frames of `count` items, between gearboxes that give it
/// ports of one item and no `tuser`.
pub fn with_plain_ports(
    core: &Instance,
    item_bits: usize,
    count: usize,
) -> Result<Option<AnyCore>> {
    let Some((codec, _)) = core.codec() else { return Ok(None) };
    let Some((takes, users)) = input_of(codec.as_ref(), item_bits, count)? else { return Ok(None) };
    let part = Part::of("core", core);
    let mut before = Gearbox::new(Port::new(item_bits, 1, false), takes, None);
    (before.user_bits, before.users) = (part.user_bits[0], users);
    let after = Gearbox::new(output_of(codec.as_ref(), 1), Port::new(1, 1, false), None);
    let parts = vec![Part::gearbox("core", before), part, Part::gearbox("bits", after)];
    Ok(Some((Part::series("plain", parts, 0, Default::default()).circuit)()))
}
