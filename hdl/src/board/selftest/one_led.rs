//! The self-test on a board with a single LED.

use super::top::{SelfTest, Wiring};
use crate::prelude::*;

block! {
    /// Wraps `test`, which was made with `wiring`. The LED has the polarity of the one for a pass.
    pub fn new(test: SelfTest, wiring: Wiring) {
        let blink_bit = (wiring.clock_hz / 4).max(2).ilog2() as usize;
    }
    /// The top level.
    pub struct OneLed {
        /// The report.
        pub uart_tx: Wire<Out>,
        /// Lit while every round so far has passed. It blinks once any has failed.
        pub led: Wire<Out>,
        /// The pins that the board needs held high.
        pub tie_high: Bus<Out>::new(test.tie_high.shape()),
        test: SelfTest = test,
        timer: Reg = Reg::unsigned(blink_bit + 1).powering_up(0.into()),
        blink_bit: Int::new(blink_bit),
        fail_active_low: Switch::new(wiring.fail_active_low),
    }
}

impl Logic for OneLed {
    #[hdl_gen]
    fn update(&mut self) {
        self.uart_tx.next = self.test.uart_tx.val();
        self.tie_high.next = self.test.tie_high.val();
        self.timer.next = self.timer.val() + 1;
        self.led.next = self.test.led_pass.val();
        if self.test.led_fail.val() != self.fail_active_low.val() {
            self.led.next = self.timer.val().get_bit(self.blink_bit.val());
        }
    }
}
