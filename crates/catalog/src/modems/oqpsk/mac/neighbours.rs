//! A stand-in for the receiver, the transmitter, the front end and the host's queue, for the shared
//! suite. It overhears the settings, so that its frames are for the MAC, or very nearly.

use chipwright_golden::{
    Rng,
    board::mac::{Address, Design, Header, MUTE_BIT, NO_LEVEL, Settings, operation, pair, setting},
    stream::{Beat, MultiModel, Transfer},
};
use rand::{Rng as _, seq::IndexedRandom};
use std::collections::VecDeque;

pub struct Neighbours {
    design: Design,
    rng: Rng,
    request: Vec<u8>,
    settings: Settings,
    /// The beat on `s_axis_air`, and the samples until it changes.
    air: (u64, usize),
    /// The bytes of records to come, and the samples until the next record.
    records: VecDeque<Beat>,
    gap: usize,
    /// Samples for which the host's queue takes nothing.
    stall: usize,
    /// The frame in the transmitter.
    frame: Vec<u8>,
    /// The front end's word on it, and the samples until that comes.
    word: Option<(u64, usize)>,
    /// The sequence number of the acknowledgement that the next record is to be.
    owed: Option<u8>,
}

impl Neighbours {
    pub fn new(design: Design, rng: Rng) -> Self {
        Self {
            design,
            rng,
            request: Vec::new(),
            settings: Settings::default(),
            air: (u64::from(-90i8 as u8), 1),
            records: VecDeque::new(),
            gap: 200,
            stall: 0,
            frame: Vec::new(),
            word: None,
            owed: None,
        }
    }

    /// `bytes`, or now and then with one bit wrong, or all ones, or nearly that.
    fn nearly(&mut self, mut bytes: Vec<u8>) -> Vec<u8> {
        let choice = self.rng.random_range(0..12);
        if choice < 2 {
            bytes.fill(0xFF);
        }
        if (1..3).contains(&choice) {
            let place = self.rng.random_range(0..bytes.len());
            bytes[place] ^= 1 << self.rng.random_range(0..8);
        }
        bytes
    }

    fn address(&mut self, address: Option<Address>) -> Vec<u8> {
        match address {
            Some(Address::Short(short)) => self.nearly(short.to_le_bytes().into()),
            Some(Address::Extended(long)) => self.nearly(long.to_le_bytes().into()),
            _ => Vec::new(),
        }
    }

    /// A PSDU of any kind, or the acknowledgement that is owed.
    fn psdu(&mut self) -> Vec<u8> {
        let (rng, owed) = (&mut self.rng, self.owed.take());
        let mut control: u16 = rng.random();
        if rng.random_bool(0.9) {
            let mut pick = |values: &[u16]| values.choose(rng).copied().unwrap_or(0);
            let kind = if owed.is_some() { 2 } else { pick(&[0, 0, 1, 1, 1, 2, 3, 3]) };
            let modes = if owed.is_some() { &[0, 0, 0, 0, 2, 3][..] } else { &[0, 0, 2, 2, 3, 3] };
            let fields = pick(modes) << 10 | pick(&[0, 1, 2, 2]) << 12 | pick(modes) << 14;
            control =
                control & 0x03F8 & !pick(&[0, 0x100, 0x100]) | pick(&[0, 0x20]) | kind | fields;
        }
        let mut psdu = control.to_le_bytes().to_vec();
        if let Some(header) = Header::parse(&[&psdu[..], &[0; 32]].concat()) {
            let Settings { pan, short, extended, .. } = self.settings;
            let like = |form: Option<Address>, choices: &[Address], rng: &mut Rng| {
                let is_long = |address: &Address| matches!(address, Address::Extended(_));
                let alike: Vec<&Address> = choices
                    .iter()
                    .filter(|it| Some(is_long(it)) == form.as_ref().map(is_long))
                    .collect();
                alike.choose(rng).map(|it| **it).or(form)
            };
            let ours = [Address::Short(short), Address::Extended(extended)];
            let fields = [
                header.destination_pan.map(|_| Address::Short(pan)),
                like(header.destination, &ours, rng),
                header
                    .source_pan
                    .map(|_| Address::Short(if rng.random() { pan } else { rng.random() })),
                like(header.source, &self.settings.pending, rng),
            ];
            let number = owed.unwrap_or(rng.random());
            psdu.extend(header.sequence.map(|_| self.nearly(vec![number])[0]));
            fields.into_iter().for_each(|field| psdu.extend(self.address(field)));
        }
        let rng = &mut self.rng;
        let length = match rng.random_range(0..12) {
            0 => psdu.len() + rng.random_range(0..2),
            1 => rng.random_range(0..40),
            2 => rng.random_range(100..128),
            3..6 => psdu.len() + 2,
            _ => psdu.len() + rng.random_range(2..16),
        };
        psdu.resize_with(length, || rng.random());
        psdu
    }

    fn queue_record(&mut self) {
        let (psdu, rng) = (self.psdu(), &mut self.rng);
        let mut record: Vec<u8> = (0..8).map(|_| rng.random()).collect();
        record[0] = psdu.len() as u8 | u8::from(rng.random_bool(0.3)) << 7;
        record.extend(psdu);
        record.truncate(if rng.random_bool(0.02) { rng.random_range(1..10) } else { usize::MAX });
        for mut beat in Beat::frame(record.into_iter().map(u64::from)) {
            beat.user = rng.random_bool(if beat.last { 0.1 } else { 0.5 }).into();
            self.records.push_back(beat);
        }
        let symbol = self.design.band.symbol_samples();
        self.gap = match rng.random_range(0..8) {
            0 => rng.random_range(0..8),
            1 | 2 => rng.random_range(0..16 * symbol),
            _ => rng.random_range(0..120 * symbol),
        };
        if rng.random_bool(0.15) {
            self.stall = rng.random_range(0..2 * self.design.ack_delay());
        }
    }

    /// The air's next beat, which is mostly just about the threshold or below it.
    fn change_air(&mut self) {
        let (rng, threshold) = (&mut self.rng, self.settings.threshold_dbm);
        let level = match rng.random_range(0..16) {
            0 => NO_LEVEL,
            1 => rng.random(),
            2 | 3 => threshold,
            4..8 => threshold.saturating_sub(1),
            _ => threshold.saturating_sub(rng.random_range(1..40)),
        };
        let beat = u64::from(level as u8) | u64::from(rng.random_bool(0.1)) << MUTE_BIT;
        let longest = self.design.band.symbol_samples() << rng.random_range(0..5);
        self.air = (beat, rng.random_range(1..longest));
    }

    fn pass_sample(&mut self) {
        self.air.1 -= 1;
        if self.air.1 == 0 {
            self.change_air();
        }
        self.stall = self.stall.saturating_sub(1);
        self.word.iter_mut().for_each(|(_, left)| *left = left.saturating_sub(1));
        if self.records.is_empty() {
            match self.gap.checked_sub(1) {
                Some(gap) => self.gap = gap,
                None => self.queue_record(),
            }
        }
    }
}

impl MultiModel for Neighbours {
    fn ready(&self, pair: usize) -> bool {
        pair != pair::RX || self.stall == 0
    }

    fn output(&self, pair: usize) -> Option<Beat> {
        match pair {
            pair::AIR => Some(Beat::new(self.air.0, false)),
            pair::RX => self.records.front().copied(),
            _ => self.word.filter(|&(_, left)| left == 0).map(|(word, _)| Beat::new(word, true)),
        }
    }

    fn clock(&mut self, transfers: &[Transfer]) {
        let [host, air, rx, tx] = transfers else { return };
        if let Some(beat) = host.0 {
            self.request.push(beat.data.low() as u8);
            if let Some((&first, Ok(bytes))) = self
                .request
                .split_first()
                .map(|(first, rest)| (first, <&[u8; setting::BYTES]>::try_from(rest)))
                && first >> 3 == operation::CONFIGURE
            {
                self.settings = Settings::from_bytes(bytes);
            }
            self.request.truncate(if beat.last { 0 } else { usize::MAX });
        }
        self.frame.extend(tx.0.map(|beat| beat.data.low() as u8));
        if rx.1 {
            self.records.pop_front();
        }
        if tx.1 {
            self.word = None;
        }
        if let Some(go) = air.0 {
            let (rng, symbol) = (&mut self.rng, self.design.band.symbol_samples());
            let (frame, lasts) = (std::mem::take(&mut self.frame), rng.random_range(0..2 * symbol));
            let word = if rng.random_bool(0.9) { 0 } else { rng.random_range(1..4) };
            self.word = Some((word, lasts));
            if go.data.low() == 0 && rng.random_bool(0.8) {
                self.owed = Some(frame.get(2).copied().unwrap_or(0));
                self.gap = lasts + rng.random_range(0..10 * symbol);
            }
        }
        if air.1 {
            self.pass_sample();
        }
    }
}
