//! How one of a core's streams lies in the bytes of a bus.

use crate::stream::{Beat, Payload, Port, UserField};

/// One stream of a core, and the bus that carries it.
///
/// Bits are packed eight to a byte. A wider item is two's complement, and takes one byte, or two with the
/// low one first. Between the bus and the core they travel as *cells*: a bit, a value of up to 8 bits,
/// or one byte of a wider value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Packing {
    /// The core's items, of at most 16 bits each.
    pub port: Port,
    /// The bytes in a beat of the bus.
    pub bytes: usize,
    /// Whether the first of a byte's bits is its top one.
    pub top_bit_first: bool,
    /// The items in every frame, if that is fixed.
    pub length: Option<usize>,
    /// How many of the low bits of the core's `tuser` the bus carries.
    pub passed_bits: usize,
    /// The core's count of the unused lanes in a frame's last beat, if it has one.
    pub unused_lanes: UserField,
    /// The core's flag of an erased beat. If it has one, it takes only the signs of the items.
    pub erased: UserField,
}

impl Packing {
    /// Frames of any length, for a core with no `tuser`.
    pub fn new(port: Port, bytes: usize, top_bit_first: bool) -> Self {
        let none = UserField::new("", 0, "");
        let (unused_lanes, erased) = (none, none);
        Self { port, bytes, top_bit_first, length: None, passed_bits: 0, unused_lanes, erased }
    }

    /// The width of a cell.
    pub fn cell_bits(&self) -> usize {
        self.port.item_bits.min(8)
    }

    /// The cells in a byte of the bus.
    pub fn cells_per_byte(&self) -> usize {
        if self.port.item_bits == 1 { 8 } else { 1 }
    }

    /// The cells in an item.
    pub fn cells_per_item(&self) -> usize {
        self.port.item_bits.div_ceil(8)
    }

    /// The cells in a beat of the core.
    pub fn core_cells(&self) -> usize {
        self.port.lanes * self.cells_per_item()
    }

    /// The bytes that leave an input beat on each clock: enough to keep the core busy, if the bus has so many.
    pub fn part_bytes(&self) -> usize {
        self.core_cells().div_ceil(self.cells_per_byte()).next_power_of_two().min(self.bytes)
    }

    /// The top field of the bus's `tuser`. It has no bits unless frames can end anywhere within a byte.
    pub fn unused_bits(&self) -> UserField {
        let is_ragged = !self.port.lanes.is_multiple_of(8) || self.unused_lanes.bits > 0;
        let needed = self.port.item_bits == 1 && self.length.is_none() && is_ragged;
        UserField::new("", self.passed_bits, "").then(
            "unused_bits",
            if needed { 3 } else { 0 },
            "on a frame's last beat, how many bits of its last byte are unused: 0 for whole bytes",
        )
    }

    /// The width of the bus's `tuser`.
    pub fn user_bits(&self) -> usize {
        self.passed_bits + self.unused_bits().bits
    }

    /// The bits that fill the last byte of a frame of fixed length.
    pub fn fixed_filling(&self) -> usize {
        self.length.map_or(0, |items| items.next_multiple_of(self.cells_per_byte()) - items)
    }

    /// The cells that fill the core's last beat of such a frame, unless the core counts them itself.
    pub fn fixed_unused(&self) -> usize {
        let length = self.length.filter(|_| self.unused_lanes.bits == 0).unwrap_or(0);
        (length.next_multiple_of(self.port.lanes) - length) * self.cells_per_item()
    }

    /// The place in its byte of a byte's cell number `cell`.
    pub fn bit_of(&self, cell: usize) -> usize {
        if self.top_bit_first { self.cells_per_byte() - 1 - cell } else { cell }
    }

    pub(super) fn passed(&self, user: u64) -> u64 {
        UserField::new("", self.passed_bits, "").get(user)
    }

    /// The cells of a byte, as it stands.
    pub(super) fn cells_of_byte(&self, byte: u8) -> impl Iterator<Item = u8> {
        let (packing, mask) = (*self, if self.port.item_bits == 1 { 1 } else { 0xFF });
        (0..self.cells_per_byte()).map(move |cell| byte >> packing.bit_of(cell) & mask)
    }

    pub(super) fn bytes_of_cells(&self, cells: &[u8]) -> Vec<u8> {
        let byte = |cells: &[u8]| (0..).zip(cells).map(|(at, cell)| cell << self.bit_of(at)).sum();
        cells.chunks(self.cells_per_byte()).map(byte).collect()
    }

    /// The cells of one of the core's beats, without those of unused lanes. At least one is left.
    pub(super) fn cells_of_core(&self, beat: &Beat) -> Vec<u8> {
        let (bits, each) = (self.port.item_bits, self.cells_per_item());
        let extended = |item: u64| match bits {
            1 => item as i16,
            _ => (item as i16) << (16 - bits) >> (16 - bits),
        };
        let values: Vec<i16> = match self.erased.bits {
            0 => self.port.unpack(beat.data).map(extended).collect(),
            _ => {
                let signs = Port { item_bits: 1, ..self.port }.unpack(beat.data);
                let is_erased = |lane: usize| lane == 0 && self.erased.is_set(beat.user);
                let value = |(lane, bit)| if is_erased(lane) { 0 } else { 1 - 2 * bit as i16 };
                signs.enumerate().map(value).collect()
            }
        };
        let mut cells =
            Vec::from_iter(values.iter().flat_map(|it| it.to_le_bytes().into_iter().take(each)));
        let unused = self.unused_lanes.get(beat.user) as usize + self.fixed_unused();
        if beat.last {
            cells.truncate(cells.len().saturating_sub(unused).max(1));
        }
        cells
    }

    /// The core's beat for `cells`. Values beyond its range become its largest.
    pub(super) fn core_beat(&self, cells: &[u8], user: u64, last: bool) -> Beat {
        let (bits, each) = (self.port.item_bits, self.cells_per_item());
        let value = |cells: &[u8]| match cells {
            [low] if each == 1 => i64::from(*low as i8),
            _ => i16::from_le_bytes([cells[0], cells.get(1).copied().unwrap_or(0)]).into(),
        };
        let clipped = |value: i64| match bits {
            1 => value,
            _ => value.clamp(-1 << (bits - 1), (1 << (bits - 1)) - 1),
        };
        let mut values = Vec::from_iter(cells.chunks(each).map(value).map(clipped));
        values.resize(self.port.lanes, 0);
        let user = self.passed(user)
            | self.unused_lanes.put((self.core_cells() - cells.len()) as u64)
            | self.erased.put(values.contains(&0).into());
        let (item_bits, shift) = if self.erased.bits > 0 { (1, bits - 1) } else { (bits, 0) };
        let items = Vec::from_iter(values.iter().map(|value| (value >> shift) as u64));
        Beat { data: Port { item_bits, ..self.port }.pack(&items), user, last }
    }

    /// A beat of the bus. `None` stands for a byte whose `tkeep` is low, as are any beyond `bytes`.
    pub fn beat(&self, bytes: &[Option<u8>], user: u64, last: bool) -> Beat {
        let data = (0..self.bytes).map(|at| bytes.get(at).copied().flatten().unwrap_or(0).into());
        let keep = (0..).zip(bytes).map(|(at, byte)| u64::from(byte.is_some()) << at).sum::<u64>();
        Beat { data: Payload::from_lanes(8, data.chain([keep, keep >> 8])), user, last }
    }

    /// The reverse of [`beat`](Self::beat).
    pub fn bytes_in(&self, beat: &Beat) -> Vec<Option<u8>> {
        let is_kept = |at: usize| beat.data.lane(1, 8 * self.bytes + at) == 1;
        (0..self.bytes).map(|at| is_kept(at).then(|| beat.data.lane(8, at) as u8)).collect()
    }

    /// The bytes that stand for the core's `frame`, and the bus's `tuser` with them.
    pub fn bytes_of(&self, frame: &[Beat]) -> (Vec<u8>, u64) {
        let cells = Vec::from_iter(frame.iter().flat_map(|beat| self.cells_of_core(beat)));
        let [first, last] = [frame.first(), frame.last()].map(|it| it.map_or(0, |beat| beat.user));
        let filling = self.unused_bits().put(cells.len().wrapping_neg() as u64);
        (self.bytes_of_cells(&cells), self.passed(first | last) | filling)
    }

    /// A frame of the bus, with `user` on every beat.
    pub fn frame(&self, bytes: &[Option<u8>], user: u64) -> Vec<Beat> {
        let (beats, count) = (bytes.chunks(self.bytes), bytes.len().div_ceil(self.bytes));
        (1..).zip(beats).map(|(number, bytes)| self.beat(bytes, user, number == count)).collect()
    }
}
