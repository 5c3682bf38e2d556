//! Differential coding: each bit sent is the message bit XOR the bit sent before.

use chipwright::{
    Code, Decoded, Family, Quantiser, Result,
    cores::{Codec, Core, CoreKind, Lanes, Make, Sheet},
    hdl::prelude::*,
    stream::{Beat, CycleModel, Timetable, scheduled},
};
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "differential",
    flags: &[],
    presets: &[],
    parse: |_| Ok(Arc::new(Differential)),
    cores: &[CoreKind { name: "precoder", make: Make::Encoder(|_| Ok(Arc::new(Differential))) }],
};

struct Differential;

impl Code for Differential {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        Ok(info_bits)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        Ok(coded_bits)
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        let send = |sent: &mut u8, bit: &u8| {
            *sent ^= bit;
            Some(*sent)
        };
        Ok(message.iter().scan(0, send).collect())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode_model(&self.quantiser().quantise_all(soft))
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(1, 1.0)
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        let before = [1].iter().chain(soft);
        let bits = soft.iter().zip(before).map(|(now, before)| u8::from(now != before)).collect();
        Ok(Decoded { bits, ..Decoded::default() })
    }
}

block! {
    fn default() {}
    struct Precoder {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(1, 0),
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        sent: Reg::unsigned(1),
    }
}

impl Logic for Precoder {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.slice.s_axis.tdata.next = self.s_axis.tdata.val() ^ self.sent.val();
        if self.s_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            self.sent.next = self.s_axis.tdata.val() ^ self.sent.val();
            if self.s_axis.tlast.val() {
                self.sent.next = 0.into();
            }
        }
        if self.rst.val() {
            self.sent.next = 0.into();
        }
    }
}

impl Core for Differential {
    fn circuit(&self) -> AnyCore {
        any_core!(Precoder::default())
    }

    fn model(&self) -> Box<dyn CycleModel> {
        let mut ones = 0u64;
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            ones += beat.data.low();
            timetable.emit(0, Beat::new(ones % 2, beat.last));
            ones *= u64::from(!beat.last);
        })
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: "differential encoder".into(),
            input: "a message bit".into(),
            output: "the parity of the frame's message bits so far".into(),
            timing: "A bit enters the output slice on the clock that takes it.".into(),
            ..Sheet::default()
        }
    }
}

impl Codec for Differential {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }
}
