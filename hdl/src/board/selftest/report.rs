//! The self-test's line of text.

use crate::board::uart::Transmitter;
use crate::prelude::*;

/// `?` stands for a letter of the verdict, and `#` for a hexadecimal digit of the counts.
const LINE: &[u8] = b"???? frames=#### flipped=#### errors=####\r\n";

block! {
    pub fn new(divisor: usize) {
        let at = |column: usize| LINE.get(column).copied().unwrap_or(0);
        let letter = |index: usize| match at(index / 2) {
            b'?' => [b"FAIL", b"PASS"][index % 2][index / 2],
            other => other,
        };
        let digits_after =
            |column: usize| LINE.iter().skip(column + 1).filter(|&&it| it == b'#').count();
        let columns = LINE.len().next_power_of_two();
    }
    /// Sends the line once while `send` is high.
    pub struct Report {
        pub send, passed: Wire<In>,
        /// Twelve digits, the first highest.
        pub counts: Bus<In>::unsigned(48),
        /// The UART has taken the whole line.
        pub sent: Wire<Out>,
        pub line: Wire<Out>,
        uart: Transmitter::new(divisor),
        column: Reg::up_to(columns - 1),
        letter: Reg::unsigned(7),
        digit: Reg::unsigned(4),
        is_digit: Flag,
        text: Vec<Const> = Const::table((0..2 * columns).map(letter)),
        shift: Vec<Const> = Const::table((0..columns).map(|column| digits_after(column) % 12)),
        hexadecimal: Vec<Const> = Const::table(*b"0123456789ABCDEF"),
        primed: Flag = Flag::default().powering_up(false),
        length: Int::new(LINE.len()),
        digit_mark: Const::new(b'#'),
    }
}

impl Logic for Report {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Prints the verdict and the counts.");
        self.line.next = self.uart.line.val();
        self.sent.next = self.column.val() == self.length.val();
        self.letter.next = self.text[((self.column.val() << 1) | self.passed.val()).index()].val();
        self.digit.next = self.counts.val() >> (self.shift[self.column.val().index()].val() << 2);
        self.is_digit.next =
            self.text[(self.column.val() << 1).index()].val() == self.digit_mark.val();
        if self.is_digit.val() {
            self.uart.octet.next = self.hexadecimal[self.digit.val().index()].val();
        } else {
            self.uart.octet.next = self.letter.val();
        }
        self.uart.valid.next = self.primed.val();
        self.primed.next = self.send.val() && !self.sent.val();
        if !self.send.val() {
            self.column.next = 0.into();
        } else if self.primed.val() && self.uart.ready.val() {
            self.column.next = self.column.val() + 1;
            self.primed.next = false;
        }
    }
}
