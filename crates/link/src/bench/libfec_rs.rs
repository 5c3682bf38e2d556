//! libfec's Reed-Solomon decoder, for symbols of up to 8 bits.

#![allow(unsafe_code)]

use super::{
    batch::{Batch, Contestant},
    library::{Loaded, open, symbol},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code,
    codes::{lanes, rs::Spec},
};
use libloading::Library;
use std::{
    any::Any,
    ffi::{c_int, c_void},
    ptr,
};

type Init = unsafe extern "C" fn(c_int, c_int, c_int, c_int, c_int, c_int) -> *mut c_void;

/// The code, if libfec decodes it.
pub(super) fn suiting(code: &dyn Code) -> Option<&Spec> {
    let suits = |spec: &&Spec| {
        spec.config().symbol_bits <= 8 && spec.config().depth == 1 && !spec.config().erasures
    };
    (code as &dyn Any).downcast_ref().filter(suits)
}

/// It is given whole symbols, in the conventional basis, and mends them in place.
pub(super) struct LibfecRs {
    spec: Spec,
    decoder: *mut c_void,
    decode: unsafe extern "C" fn(*mut c_void, *mut u8, *mut c_int, c_int) -> c_int,
    free: unsafe extern "C" fn(*mut c_void),
    received: Vec<Vec<u8>>,
    mended: Vec<Vec<u8>>,
    _library: Library,
}

// SAFETY: the decoder is tables on the heap, which nothing else points to.
unsafe impl Send for LibfecRs {}

impl LibfecRs {
    pub fn load(spec: &Spec, batch: &Batch) -> Loaded {
        let (library, config, field) =
            (open("fec", &["0"], "libfec-dev")?, spec.config(), spec.field());
        let element = |soft: &[f32]| {
            spec.element(soft.iter().fold(0, |x, &it| x << 1 | u16::from(it < 0.0))) as u8
        };
        let word =
            |lane| lanes::values_of(&batch.soft, lane).chunks(field.bits()).map(element).collect();
        let received: Vec<Vec<u8>> = (0..lanes::LANES).map(word).collect();
        let [bits, poly, first, step, parity, pad] = [
            field.bits(),
            field.polynomial(),
            config.first_root,
            config.root_step,
            spec.parity(),
            field.order() - config.n,
        ]
        .map(|number| number as c_int);
        // SAFETY: these are the types that fec.h declares, and the library stays with them.
        let (decode, free, decoder) = unsafe {
            let (decode, free) =
                (symbol(&library, "decode_rs_char")?, symbol(&library, "free_rs_char")?);
            (
                decode,
                free,
                symbol::<Init>(&library, "init_rs_char")?(bits, poly, first, step, parity, pad),
            )
        };
        if decoder.is_null() {
            return Err("it refuses this code".to_owned());
        }
        let (spec, mended) = (spec.clone(), received.clone());
        Ok(Box::new(Self { spec, decoder, decode, free, received, mended, _library: library }))
    }
}

impl Drop for LibfecRs {
    fn drop(&mut self) {
        // SAFETY: the library made it, and is still loaded.
        unsafe { (self.free)(self.decoder) }
    }
}

impl Contestant for LibfecRs {
    fn decode(&mut self) -> Result<()> {
        for (word, received) in self.mended.iter_mut().zip(&self.received) {
            word.copy_from_slice(received);
            // SAFETY: the word has the decoder's length, and symbols of its width.
            unsafe { (self.decode)(self.decoder, word.as_mut_ptr(), ptr::null_mut(), 0) };
        }
        Ok(())
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        let (config, word) = (self.spec.config(), &self.mended[frame]);
        let symbols = word[..config.info].iter().map(|&element| self.spec.symbol(element.into()));
        symbols
            .flat_map(|it| (0..config.symbol_bits).rev().map(move |bit| (it >> bit & 1) as u8))
            .collect()
    }
}
