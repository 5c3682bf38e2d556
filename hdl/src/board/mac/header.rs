//! Follows a record through its header, and compares the addresses with those in the settings.

use super::layout::Layout;
use crate::prelude::*;
use chipwright_golden::board::mac::{LEVEL_BYTE, PENDING_ENTRIES, SHORT_PSDU_BYTES, setting};
use chipwright_golden::modems::iq::REPORT_BYTES;

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Field {
    /// The report, the frame control field and the sequence number.
    Head,
    DestinationPan,
    Destination,
    SourcePan,
    Source,
    Payload,
}

block! {
    pub fn new() {
        let at = |place: usize| Const::new(place);
    }
    /// The cursor in the settings' memory is also the count of a field's bytes.
    pub struct Header {
        pub rst: Wire<In>,
        /// Stores a byte of the settings.
        pub write: Wire<In>,
        pub write_address, write_data: Bus<In>::unsigned(8),
        /// Without settings, every address is ours.
        pub configured, any_pan: Wire<In>,
        /// A byte comes; then it is compared, while it is `octet`; then it leaves.
        pub takes, compares, leaves: Wire<In>,
        pub octet: Bus<In>::unsigned(8),
        pub is_last: Wire<In>,
        /// The byte has more entries of the pending table to meet.
        pub searching: Wire<Out>,
        pub is_level: Wire<Out>,
        /// The header is whole, of a known kind, and names no other radio or PAN.
        pub admitted: Wire<Out>,
        pub has_destination, has_number, is_broadcast, coded, long: Wire<Out>,
        /// Its source is in the pending table.
        pub listed: Wire<Out>,
        pub control: Bus<Out>::unsigned(16),
        pub number: Bus<Out>::unsigned(8),
        memory: Ram::new(Shape::unsigned(8), setting::BYTES, Storage::Block),
        layout: Layout::new(),
        field: State<Field>,
        /// The place after the one that was last read.
        cursor: Reg::unsigned(8),
        control_low, control_high, kept_number: Reg::unsigned(8),
        /// A bit for each entry of the table that equals the source so far. They turn with the cursor.
        entries: Reg::unsigned(PENDING_ENTRIES),
        /// The field so far is our PAN or address, or all ones.
        ours, everyone: Flag,
        wanted, broadcast, beyond, is_coded, is_long: Flag,
        same, ends: Wire<Local>,
        last_entry: Int::new(PENDING_ENTRIES - 1),
        short_bytes: Const = at(SHORT_PSDU_BYTES),
        after_level: Const = at(LEVEL_BYTE + 1),
        after_report: Const = at(REPORT_BYTES),
        pan: Const = at(setting::PAN),
        short: Const = at(setting::SHORT),
        extended: Const = at(setting::EXTENDED),
        short_table: Const = at(setting::PENDING_SHORT),
        extended_table: Const = at(setting::PENDING_EXTENDED),
        table_end: Const = at(setting::BYTES),
    }
}

impl Logic for Header {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Compares each byte of an address with ours, or with every entry of the table.");
        self.memory.write.next = self.write.val();
        self.memory.write_address.next = self.write_address.val();
        self.memory.write_data.next = self.write_data.val();
        self.memory.read.next = !self.write.val();
        self.memory.read_address.next = self.cursor.val();
        self.control.next = (self.control_high.val() << 8) | self.control_low.val();
        self.layout.control.next = self.control.val();
        self.number.next = self.kept_number.val();
        self.has_destination.next = self.layout.has_destination.val();
        self.has_number.next = self.layout.has_number.val();
        self.is_broadcast.next = self.broadcast.val();
        self.coded.next = self.is_coded.val();
        self.long.next = self.is_long.val();
        self.listed.next = self.layout.has_source.val() && self.entries.val().any();
        self.admitted.next = self.beyond.val() && self.wanted.val() && self.layout.known.val();
        self.is_level.next =
            self.field.val() == Field::Head && (self.cursor.val() & 15) == self.after_level.val();
        self.searching.next =
            self.field.val() == Field::Source && (self.cursor.val() & self.last_entry.val()) != 0;
        self.same.next = !self.configured.val() || self.octet.val() == self.memory.read_data.val();

        if self.takes.val() || (self.compares.val() && self.searching.val()) {
            self.cursor.next = self.cursor.val() + 1;
        }
        if self.compares.val() {
            self.ours.next = self.ours.val() && self.same.val();
            self.everyone.next = self.everyone.val() && self.octet.val().all();
            if self.field.val() == Field::Source {
                self.entries.next = (self.entries.val() >> 1)
                    | (bits(self.entries.val().get_bit(0) && self.same.val(), 1)
                        << self.last_entry.val());
            }
        }
        if self.field.val() == Field::Head {
            self.entries.next = (-1).into();
            self.wanted.next = true;
            self.broadcast.next = false;
        }
        if self.field.val() == Field::Head && self.compares.val() {
            if (self.cursor.val() & 15) == 1 {
                self.is_coded.next = self.octet.val().get_bit(7);
                self.is_long.next = (self.octet.val() & 127) > self.short_bytes.val();
            }
            if (self.cursor.val() & 15) == self.after_report.val() + 1 {
                self.control_low.next = self.octet.val();
            }
            if (self.cursor.val() & 15) == self.after_report.val() + 2 {
                self.control_high.next = self.octet.val();
            }
            if (self.cursor.val() & 15) == self.after_report.val() + 3 {
                self.kept_number.next = self.octet.val();
            }
        }

        self.ends.next = false;
        if self.field.val() == Field::Head {
            self.ends.next = (self.cursor.val() & 15) == self.after_report.val() + 3
                || ((self.cursor.val() & 15) == self.after_report.val() + 2
                    && !self.layout.has_number.val());
        } else if self.field.val() == Field::Destination {
            self.ends.next = (self.cursor.val() & 31) == self.short.val() + 2
                || (self.cursor.val() & 31) == self.extended.val() + 8;
        } else if self.field.val() == Field::Source {
            self.ends.next = (self.cursor.val() >> 4) == (self.extended_table.val() >> 4)
                || (self.cursor.val() >> 4) == (self.table_end.val() >> 4);
        } else if self.field.val() != Field::Payload {
            self.ends.next = (self.cursor.val() & 3) == self.pan.val() + 2;
        }
        if self.leaves.val() && self.ends.val() {
            self.ours.next = true;
            self.everyone.next = true;
            if self.field.val() == Field::DestinationPan {
                self.wanted.next = self.ours.val() || self.everyone.val();
            } else if self.field.val() == Field::Destination {
                self.broadcast.next = self.everyone.val() && !self.layout.long_destination.val();
                self.wanted.next = self.wanted.val()
                    && (self.ours.val()
                        || (self.everyone.val() && !self.layout.long_destination.val()));
            } else if self.field.val() == Field::SourcePan && !self.layout.has_destination.val() {
                comment!("A radio that is in no PAN takes the beacons of all.");
                self.wanted.next =
                    self.ours.val() || ((self.control_low.val() & 3) == 0 && self.any_pan.val());
            }

            self.cursor.next = self.pan.val();
            if self.field.val() == Field::Head && self.layout.has_destination_pan.val() {
                self.field.next = Field::DestinationPan;
            } else if (self.field.val() == Field::Head || self.field.val() == Field::DestinationPan)
                && self.layout.has_destination.val()
            {
                self.field.next = Field::Destination;
                self.cursor.next = self.short.val();
                if self.layout.long_destination.val() {
                    self.cursor.next = self.extended.val();
                }
            } else if self.field.val() == Field::Source || !self.layout.has_source.val() {
                self.field.next = Field::Payload;
            } else if self.field.val() != Field::SourcePan && self.layout.has_source_pan.val() {
                self.field.next = Field::SourcePan;
            } else {
                self.field.next = Field::Source;
                self.cursor.next = self.short_table.val();
                if self.layout.long_source.val() {
                    self.cursor.next = self.extended_table.val();
                }
            }
        }
        comment!("A header is whole only if both bytes of the FCS lie beyond it.");
        if self.leaves.val() {
            self.beyond.next = self.field.val() == Field::Payload;
        }
        if self.rst.val() || (self.leaves.val() && self.is_last.val()) {
            self.field.next = Field::Head;
            self.cursor.next = 0.into();
            self.beyond.next = false;
        }
    }
}
