//! What the phase search adds to the decoder's data sheet, and its test streams.

use crate::cores::{Sheet, Stimulus};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng, bits,
    codes::conv::{
        Search, Spec,
        search::{DELAY, Plan},
    },
    stream::{Beat, UserField},
};
use rand::{Rng as _, seq::IndexedRandom};
use rand_distr::StandardNormal;

/// The sheet of the decoder alone, made that of the search and the decoder.
pub(super) fn sheet(spec: &Spec, plan: &Plan, mut sheet: Sheet) -> Sheet {
    let (period, lead, weight) = (plan.period, plan.lead_steps, plan.probes[0].taps.count_ones());
    let (name, rotations) = match plan.search {
        Search::Qpsk => ("QPSK", format!(" and {} rotations of each beat", plan.rotations.len())),
        _ => ("phase", String::new()),
    };
    sheet.title += &format!(", with {name} search");
    sheet.output_user = UserField::describe(&[spec.layout().corrected(), spec.locked_field()]);
    sheet.behaviour.extend([
        format!(
            "A search comes first. It tries {period} phases{rotations}, by a parity check of {weight} \
             values, and changes to one that scores {} more than the present one. A check scores up \
             to {}, by its least sure value. The values wait for {DELAY} beats, so a change takes \
             effect just before the place where its score began to rise.",
            plan.threshold,
            plan.levels.len()
        ),
        format!(
            "A stream starts at phase 0. At phase p the decoder gets each value p places early, and \
             p erasures at the end, so the number of bits does not depend on the phase. The {lead} \
             erased steps that go before a stream let it start in any state; their bits are dropped."
        ),
        "`locked` says whether the present phase's checks held clearly more often than they failed, \
         when the newest values in the decoder came."
            .to_owned(),
    ]);
    sheet.timing = format!(
        "The search takes a beat on every clock, and passes it to a slice of its own when the beat \
         {DELAY} later comes. After `tlast` it takes {DELAY} such steps by itself, and a clock's \
         rest. The decoder follows, and then one more slice. {}",
        sheet.timing
    );
    sheet.limits.extend([
        format!(
            "If the input pauses, its latest {DELAY} beats wait inside until more or `tlast` come."
        ),
        format!("Within {DELAY} beats, only one change of phase is sure to take effect in time."),
    ]);
    sheet
}

/// Appends `steps` of a burst at some phase, with a rotation and a noise of its own.
fn add_burst(
    spec: &Spec,
    plan: &Plan,
    soft: &mut Vec<f32>,
    steps: usize,
    level: f32,
    rng: &mut Rng,
) -> Result<()> {
    let sent = spec.stream_encoder().push(&bits::random(steps, rng), true)?;
    let sigma = spec.quantiser().noise() * rng.random_range(0.0..1.2);
    let skipped = rng.random_range(0..plan.period).min(sent.len() - 1);
    let from = soft.len().next_multiple_of(2);
    let noisy = |&bit| level * bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
    soft.extend(sent[skipped..].iter().map(noisy));
    let rotation = plan.rotations[rng.random_range(0..plan.rotations.len())];
    for pair in soft.get_mut(from..).unwrap_or_default().chunks_exact_mut(2) {
        (0..2).for_each(|lane| pair[lane] *= bits::antipodal((rotation.negates >> lane & 1) as u8));
        pair.swap(0, rotation.swaps.into());
    }
    Ok(())
}

fn beats(spec: &Spec, soft: Vec<f32>, kind: Stimulus) -> Vec<Beat> {
    let quantiser = spec.quantiser();
    let (least, most) = quantiser.range().into_inner();
    let wire = |value: f32| match quantiser.quantise(value) {
        value if kind == Stimulus::Extreme && value == -most => quantiser.to_wire(least),
        value => quantiser.to_wire(value),
    };
    spec.channel_beats(&soft.into_iter().map(wire).collect::<Vec<_>>(), 0, 0)
}

/// A stream of a few bursts, and gaps between some.
pub(super) fn stream(spec: &Spec, plan: &Plan, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
    let mut soft = Vec::new();
    for _ in 0..rng.random_range(1..=4) {
        let longest = *[DELAY / 4, DELAY / 2, 3 * DELAY / 2].choose(rng).unwrap_or(&DELAY);
        let level = if rng.random_ratio(1, 5) { 0.0 } else { rng.random_range(0.5..1.5) };
        add_burst(spec, plan, &mut soft, rng.random_range(1..=longest), level, rng)?;
    }
    Ok(beats(spec, soft, kind))
}

/// One stream in which each hypothesis wins many times, and short ones in which each wins from the
/// start, as far as `most_steps` allow.
pub(super) fn tours(
    spec: &Spec,
    plan: &Plan,
    most_steps: usize,
    rng: &mut Rng,
) -> Result<Vec<Vec<Beat>>> {
    let bursts = (24 * plan.period * plan.rotations.len()).min(most_steps / (3 * DELAY)).max(1);
    let (mut long, mut streams) = (Vec::new(), Vec::new());
    for _ in 0..bursts {
        let mut short = Vec::new();
        for (soft, least) in [(&mut long, DELAY), (&mut short, DELAY / 4)] {
            add_burst(
                spec,
                plan,
                soft,
                rng.random_range(least..2 * least),
                rng.random_range(0.5..1.2),
                rng,
            )?;
        }
        streams.push(short);
    }
    streams.push(long);
    Ok(streams.into_iter().map(|soft| beats(spec, soft, Stimulus::Noisy)).collect())
}
