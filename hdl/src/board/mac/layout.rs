//! Which fields a header has.

use crate::prelude::*;

block! {
    pub fn new() {}
    /// Reads a frame control field. It has no clock.
    pub struct Layout {
        pub control: Bus<In>::unsigned(16),
        /// The frame's type, its version and its addressing modes are ones that we know.
        pub known: Wire<Out>,
        pub has_number, has_destination_pan, has_destination, has_source_pan, has_source: Wire<Out>,
        pub long_destination, long_source, is_2015: Wire<Out>,
        compressed, both_long: Wire<Local>,
    }
}

impl Logic for Layout {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("From 2015 on, the PANs follow table 7-2 of IEEE 802.15.4.");
        self.compressed.next = self.control.val().get_bit(6);
        self.long_destination.next = self.control.val().get_bit(10);
        self.has_destination.next = self.control.val().get_bit(11);
        self.is_2015.next = self.control.val().get_bit(13);
        self.long_source.next = self.control.val().get_bit(14);
        self.has_source.next = self.control.val().get_bit(15);
        self.has_number.next = !(self.is_2015.val() && self.control.val().get_bit(8));
        self.known.next = !self.control.val().get_bit(2)
            && self.control.val().get_bits::<2>(10) != 1
            && self.control.val().get_bits::<2>(12) != 3
            && self.control.val().get_bits::<2>(14) != 1;
        self.both_long.next =
            self.control.val().get_bits::<2>(10) == 3 && self.control.val().get_bits::<2>(14) == 3;
        if !self.is_2015.val() {
            self.has_destination_pan.next = self.has_destination.val();
            self.has_source_pan.next =
                self.has_source.val() && !(self.has_destination.val() && self.compressed.val());
        } else {
            if !self.has_destination.val() {
                self.has_destination_pan.next = !self.has_source.val() && self.compressed.val();
            } else {
                self.has_destination_pan.next =
                    !self.compressed.val() || (self.has_source.val() && !self.both_long.val());
            }
            self.has_source_pan.next =
                self.has_source.val() && !self.compressed.val() && !self.both_long.val();
        }
    }
}
