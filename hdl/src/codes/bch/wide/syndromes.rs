//! The syndromes, a beat at a time.

use super::layout::{exponent, position};
use crate::{codes::gf::Linear, prelude::*};
use chipwright_golden::codes::bch::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (field, m, t) = (spec.field(), spec.field().bits(), spec.correctable());
        let odd = || (1..2 * t).step_by(2);
        let even = || (1..=t).map(|half| (2 * half, (2 * half).trailing_zeros() as usize));
        let of_beat = |root: usize| {
            let power = |lane| exponent(spec, root as i64 * position(spec, lane));
            Linear::new(field, spec.lanes(), power)
        };
    }
    /// Evaluates the received word at alpha^1 to alpha^2t.
    pub struct Syndromes {
        pub advance: Wire<In>,
        /// `received` is the next beat.
        pub take: Wire<In>,
        pub received: Bus<In>::unsigned(spec.lanes()),
        /// It is a codeword's first.
        pub at_start: Wire<In>,
        pub values: Vec<Bus<Out>> = vec![Bus::unsigned(m); 2 * t],
        odd: Vec<Reg> = vec![Reg::unsigned(m); t],
        factors: Vec<Linear> = odd().map(|it| Linear::times(field, it * spec.lanes())).collect(),
        beat_values: Vec<Linear> = odd().map(of_beat).collect(),
        squares: Vec<Linear> = even().map(|(_, twos)| Linear::squares(field, twos)).collect(),
        /// For each even syndrome, the odd one of which it is a power.
        bases: Vec<Int> = Int::table(even().map(|(index, twos)| (index >> twos) / 2)),
    }
}

impl Logic for Syndromes {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Odd syndromes by Horner's rule. In a binary code, even ones are their squares.");
        for i in 0..self.odd.len() {
            self.factors[i].operand.next = self.odd[i].val();
            self.beat_values[i].operand.next = self.received.val();
            self.squares[i].operand.next = self.odd[self.bases[i].val()].val();
            self.values[2 * i].next = self.odd[i].val();
            self.values[2 * i + 1].next = self.squares[i].result.val();
            if self.advance.val() && self.take.val() {
                if self.at_start.val() {
                    self.odd[i].next = self.beat_values[i].result.val();
                } else {
                    self.odd[i].next =
                        self.factors[i].result.val() ^ self.beat_values[i].result.val();
                }
            }
        }
    }
}
