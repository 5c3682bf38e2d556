//! A validated scrambler, and the cycle models of its cores.

use super::{
    config::Config,
    register::{Additive, Register, SelfSynchronising},
};
use crate::{
    Code, Decoded, Error, Quantiser, Result, bits,
    codes::{bit_order::BitOrder, uncoded},
    config::within,
    engine::{Engine, Relay, StreamDecoder, StreamEncoder},
    stream::{Beat, CycleModel, Payload, Timetable, scheduled},
};

/// An additive or a self-synchronising scrambler.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spec {
    seed: Register,
    self_synchronising: bool,
    reverse_bytes: bool,
    inverted: bool,
    sent_first: BitOrder,
    lanes: usize,
    quantiser: Quantiser,
}

fn seed(config: &Config) -> Result<Register> {
    let mut taps = 0u64;
    for &tap in &config.taps {
        let bit = 1 << (within("taps", tap, 1..=64)? - 1);
        if taps & bit != 0 {
            return Err(Error::input(format!("`taps` has {tap} twice")));
        }
        taps |= bit;
    }
    let length = *config.taps.iter().max().ok_or_else(|| Error::input("`taps` is empty"))?;
    for (field, given) in [("register", &config.register), ("first_bits", &config.first_bits)] {
        let Some(given) = given else { continue };
        if given.len() != length || given.iter().any(|&bit| bit > 1) {
            return Err(Error::input(format!("`{field}` must be {length} bits, each 0 or 1"))
                .note("the register is as long as the largest of `taps`"));
        }
    }
    let seed = match (&config.register, &config.first_bits) {
        (Some(_), Some(_)) => {
            return Err(Error::input("`register` and `first_bits` both give the seed")
                .help("leave one out"));
        }
        (Some(register), None) => Register { taps, bits: bits::pack(register) },
        (None, Some(first)) => Register::leading_to(taps, first),
        (None, None) if config.self_synchronising => Register { taps, bits: 0 },
        (None, None) => Register::leading_to(taps, &vec![1; length]),
    };
    if seed.bits == 0 && !config.self_synchronising {
        return Err(Error::input("an additive scrambler whose seed is all zeros changes nothing"));
    }
    Ok(seed)
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let Config { self_synchronising, reverse_bytes, sent_first, .. } = config;
        let lanes = within("lanes", config.lanes, 1..=32)?;
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let additive_only = [
            ("first_bits", config.first_bits.is_some()),
            ("reverse_bytes", reverse_bytes),
            ("soft_bits", soft_bits > 1),
        ];
        if let Some((field, _)) = additive_only.iter().find(|it| it.1 && self_synchronising) {
            return Err(Error::input(format!("`{field}` is for an additive scrambler"))
                .note("a self-synchronising one takes hard bits, and has no sequence of its own"));
        } else if reverse_bytes && !lanes.is_multiple_of(8) && 8 % lanes != 0 {
            return Err(Error::input(format!("{lanes} `lanes` do not suit `reverse_bytes`"))
                .help("use 1, 2, 4, 8, 16, 24 or 32"));
        }
        let (seed, quantiser) = (seed(&config)?, Quantiser::new(soft_bits, 1.0).keeping_signs());
        let inverted = false;
        Ok(Self { seed, self_synchronising, reverse_bytes, inverted, sent_first, lanes, quantiser })
    }

    /// The same self-synchronising scrambler, of the inverse of the message or not.
    pub(crate) fn inverting(self, inverted: bool) -> Self {
        Self { inverted, ..self }
    }

    /// How long ago each bit that is fed back was made, in rising order.
    pub fn taps(&self) -> Vec<usize> {
        (1..=64).filter(|tap| self.seed.taps >> (tap - 1) & 1 == 1).collect()
    }

    /// The bits that come before a frame, newest first: one for each stage of the register.
    pub fn register(&self) -> Vec<u8> {
        bits::unpack(self.seed.bits, self.seed.taps.ilog2() as usize + 1).collect()
    }

    /// Whether the register is fed with the bits that are sent.
    pub fn is_self_synchronising(&self) -> bool {
        self.self_synchronising
    }

    /// Whether each 8 bits of the sequence are used last first.
    pub fn reverses_bytes(&self) -> bool {
        self.reverse_bytes
    }

    /// Whether the message is inverted first, as it is for NRZ-S.
    pub fn is_inverted(&self) -> bool {
        self.inverted
    }

    /// Which lane of a beat is first.
    pub fn sent_first(&self) -> BitOrder {
        self.sent_first
    }

    /// The bits or values in a beat.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    fn additive<T>(&self, negate: impl Fn(T) -> T + Send + 'static) -> Additive<T> {
        Additive::new(self.seed, if self.reverse_bytes { 8 } else { 1 }, negate)
    }

    fn soft(&self, quantiser: Quantiser) -> Additive<i8> {
        let most = *quantiser.range().end();
        self.additive(move |value: i8| value.saturating_neg().min(most))
    }

    fn line(&self, sending: bool) -> SelfSynchronising {
        SelfSynchronising::new(self.seed, self.inverted, sending)
    }

    /// The cycle model of the scrambler if it is `sending`, or else of the descrambler. A beat
    /// enters the output slice on the clock that takes it.
    pub fn cycle_model(self, sending: bool) -> Box<dyn CycleModel> {
        let Self { lanes, sent_first, .. } = self;
        let quantiser = if sending { Quantiser::new(1, 1.0) } else { self.quantiser };
        let (mut line, mut additive) = (self.line(sending), self.soft(quantiser));
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let wire = |time| beat.data.lane(quantiser.bits(), sent_first.lane(time, lanes));
            let soft: Vec<i8> = (0..lanes).map(|time| quantiser.from_wire(wire(time))).collect();
            let results: Vec<u64> = if self.self_synchronising {
                line.run(&uncoded::signs(&soft), beat.last).into_iter().map(u64::from).collect()
            } else {
                let values = additive.push(&soft, beat.last);
                values.into_iter().map(|value| quantiser.to_wire(value)).collect()
            };
            let placed = (0..lanes).map(|lane| results[sent_first.lane(lane, lanes)]);
            timetable.emit(0, Beat::new(Payload::from_lanes(quantiser.bits(), placed), beat.last));
        })
    }

    fn decode<V>(&self, soft: &[V], relay: Option<Box<dyn Relay<V>>>) -> Result<Decoded>
    where
        V: Copy + Default + PartialOrd,
    {
        self.info_bits(soft.len())?;
        Ok(uncoded::unchecked(match relay {
            Some(mut relay) => uncoded::signs(&relay.push(soft, true)),
            None => self.line(false).run(&uncoded::signs(soft), true),
        }))
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        uncoded::whole(info_bits, self.lanes)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        self.coded_bits(coded_bits)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(self.lanes)
    }

    fn top_bit_first(&self) -> bool {
        self.sent_first == BitOrder::TopFirst
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        Ok(match self.self_synchronising {
            true => self.line(true).run(message, true),
            false => self.additive(|bit: u8| bit ^ 1).push(message, true),
        })
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode(soft, self.relay_float())
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decode(soft, self.relay_model())
    }

    fn endless_encoder(&self) -> Option<Box<dyn StreamEncoder>> {
        self.self_synchronising.then(|| Box::new(self.line(true)) as _)
    }

    fn endless_decoder(&self, _: Engine) -> Option<Box<dyn StreamDecoder>> {
        self.self_synchronising.then(|| Box::new(self.line(false)) as _)
    }

    fn relay_model(&self) -> Option<Box<dyn Relay<i8>>> {
        (!self.self_synchronising).then(|| Box::new(self.soft(self.quantiser)) as _)
    }

    fn relay_float(&self) -> Option<Box<dyn Relay<f32>>> {
        (!self.self_synchronising).then(|| Box::new(self.additive(|value: f32| -value)) as _)
    }
}
