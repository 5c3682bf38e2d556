//! A serial transmitter and receiver: 8 data bits, no parity, one stop bit.

use crate::prelude::*;

block! {
    /// A transmitter whose bits last `divisor` clocks.
    pub fn new(divisor: usize) {}
    /// Sends each byte that it takes. The line is high from power-up.
    pub struct Transmitter {
        /// The byte to send.
        pub octet: Bus<In>::unsigned(8),
        /// `octet` is on offer.
        pub valid: Wire<In>,
        /// It is taken at the next edge.
        pub ready: Wire<Out>,
        /// The serial line.
        pub line: Wire<Out>,
        /// The bits to come, up to the stop bit.
        pending: Reg = Reg::unsigned(9).powering_up(0.into()),
        low: Flag = Flag::default().powering_up(false),
        phase: Reg = Reg::up_to(divisor - 1).powering_up(0.into()),
        divisor: Int::new(divisor),
    }
}

impl Logic for Transmitter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("UART transmitter, 8N1.");
        self.line.next = !self.low.val();
        self.ready.next = self.phase.val() == 0 && self.pending.val() == 0;
        if self.phase.val() != 0 {
            self.phase.next = self.phase.val() - 1;
        } else if self.pending.val() != 0 {
            self.phase.next = (self.divisor.val() - 1).into();
            self.low.next = !self.pending.val().get_bit(0);
            self.pending.next = self.pending.val() >> 1;
        } else if self.valid.val() {
            self.phase.next = (self.divisor.val() - 1).into();
            self.low.next = true;
            self.pending.next = self.octet.val() | 0x100;
        }
    }
}

block! {
    /// A receiver of bits that last `divisor` clocks, at least 4.
    pub fn new(divisor: usize) {}
    /// Reads each bit in its middle. A byte without a stop bit is dropped.
    pub struct Receiver {
        /// The serial line, which needs no synchroniser.
        pub line: Wire<In>,
        /// The byte.
        pub octet: Bus<Out>::unsigned(8),
        /// High for one clock with each byte.
        pub valid: Wire<Out>,
        /// The line on the last three clocks, newest lowest.
        levels: Reg = Reg::unsigned(3).powering_up(0.into()),
        gathered: Reg::unsigned(8),
        /// Bits to come, of ten.
        left: Reg = Reg::up_to(10).powering_up(0.into()),
        phase: Reg::up_to(divisor - 1),
        whole: Flag = Flag::default().powering_up(false),
        divisor: Int::new(divisor),
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("UART receiver, 8N1.");
        self.octet.next = self.gathered.val();
        self.valid.next = self.whole.val();
        self.levels.next = (self.levels.val() << 1) | self.line.val();
        self.whole.next = false;
        self.phase.next = self.phase.val() - 1;
        if self.left.val() == 0 {
            self.phase.next = ((self.divisor.val() >> 1) - 1).into();
            if (self.levels.val() >> 1) == 2 {
                self.left.next = 10.into();
            }
        } else if self.phase.val() == 0 {
            self.phase.next = (self.divisor.val() - 1).into();
            self.left.next = self.left.val() - 1;
            if self.left.val() == 1 {
                self.whole.next = self.levels.val().get_bit(1);
            } else {
                self.gathered.next = ((self.levels.val() & 2) << 6) | (self.gathered.val() >> 1);
            }
            if self.left.val() == 10 && self.levels.val().get_bit(1) {
                self.left.next = 0.into();
            }
        }
    }
}
