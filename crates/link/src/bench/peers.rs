//! Which peers decode a code, and the K=7 decoders of VOLK and libfec.

#![allow(unsafe_code)]

use super::{
    batch::{Batch, Contestant},
    libfec_rs::{self, LibfecRs},
    library::{Loaded, open, symbol},
};
use crate::Setup;
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Quantiser,
    codes::{
        conv::{Spec, Termination},
        lanes::{self, LANES, Row},
    },
};
use libloading::Library;
use std::{
    any::Any,
    ffi::{c_int, c_uint, c_void},
};

pub(super) const VOLK: &str = "VOLK";
const LIBFEC: &str = "libfec";
/// The width of their soft values.
pub(super) const SOFT_BITS: usize = 8;
const TAIL: usize = 6;
/// The generators of `wifi-k7` as both peers write them, with the newest bit lowest.
const GENERATORS: [usize; 2] = [0x6D, 0x4F];

/// Whether the K=7 peers decode `code`.
pub(super) fn suit(code: &dyn Code) -> bool {
    (code as &dyn Any).downcast_ref::<Spec>().is_some_and(|spec| {
        Spec::preset("wifi-k7").is_some_and(|wifi| wifi.trellis() == spec.trellis())
            && spec.puncture().is_none()
            && spec.termination() == Termination::Zero
    })
}

/// The same frames with soft values as wide as the K=7 peers', if they decode the code.
pub(super) fn as_wide(
    batch: &Batch,
    setup: &Setup,
    ebn0_db: f64,
    seed: u64,
) -> Result<Option<Batch>> {
    let code = setup.code.clone().with(Quantiser::FLAG.name, SOFT_BITS);
    let wide = || Batch::of(&Setup { code, ..setup.clone() }, ebn0_db, seed);
    suit(batch.code.as_ref()).then(wide).transpose()
}

/// The peers that decode the batch's code.
pub(super) fn of(batch: &Batch) -> Vec<(&'static str, Loaded)> {
    if let Some(spec) = libfec_rs::suiting(batch.code.as_ref()) {
        return vec![(LIBFEC, LibfecRs::load(spec, batch))];
    }
    if !suit(batch.code.as_ref()) {
        return Vec::new();
    }
    // Both take bytes that run from a sure 0 at zero to a sure 1 at 255.
    let byte = |soft: f32| (128.0 - 64.0 * soft) as u8;
    let frame = |lane| lanes::values_of(&batch.soft, lane).into_iter().map(byte).collect();
    let symbols: Vec<Vec<u8>> = (0..LANES).map(frame).collect();
    vec![(VOLK, Volk::load(symbols.clone())), (LIBFEC, Libfec::load(symbols))]
}

type VolkKernel = unsafe extern "C" fn(*mut u8, *mut u8, *mut u8, *mut u8, c_uint, c_uint, *mut u8);

/// VOLK's kernel only adds, compares and selects, so the trace-back is ours.
struct Volk {
    kernel: VolkKernel,
    symbols: Vec<Vec<u8>>,
    branches: Row<u8>,
    /// Eight bytes for each step.
    decisions: Vec<Row<u8>>,
    decoded: Vec<Vec<u8>>,
    _library: Library,
}

impl Volk {
    fn load(symbols: Vec<Vec<u8>>) -> Loaded {
        let library =
            open("volk", &["3.2", "3.1", "3.0", "2.5", "2.4"], "libvolk2-dev or libvolk-dev")?;
        // SAFETY: volk.h declares this variable, which points to the processor's fastest kernel.
        let kernel = unsafe { *symbol::<*const VolkKernel>(&library, "volk_8u_x4_conv_k7_r2_8u")? };
        let ones = |at: usize| ((2 * (at % 32)) & GENERATORS[at / 32]).count_ones();
        let branches = Row(std::array::from_fn(|at| if ones(at) % 2 == 1 { 255 } else { 0 }));
        let steps = symbols[0].len() / 2;
        let (decisions, decoded) =
            (vec![Row::default(); steps / 8 + 1], vec![vec![0; steps]; LANES]);
        Ok(Box::new(Self { kernel, symbols, branches, decisions, decoded, _library: library }))
    }
}

impl Contestant for Volk {
    fn decode(&mut self) -> Result<()> {
        for (symbols, decoded) in self.symbols.iter_mut().zip(&mut self.decoded) {
            let (mut old, mut new) = (Row::splat(63_u8), Row::splat(0_u8));
            old[0] = 0;
            self.decisions.fill(Row::default());
            let (bits, decisions) =
                ((decoded.len() - TAIL) as c_uint, self.decisions.as_mut_ptr().cast());
            // SAFETY: metrics and branches have 64 aligned bytes. Each step has two symbols, and
            // eight bytes of decisions.
            unsafe {
                let (symbols, branches) = (symbols.as_mut_ptr(), self.branches.as_mut_ptr());
                (self.kernel)(
                    new.as_mut_ptr(),
                    old.as_mut_ptr(),
                    symbols,
                    decisions,
                    bits,
                    TAIL as c_uint,
                    branches,
                );
            }
            // Each decision enters the state from the top, as the oldest bit.
            let mut state = 0;
            for (step, bit) in decoded.iter_mut().enumerate().rev() {
                let word = u64::from_le_bytes(self.decisions[step / 8].as_chunks().0[step % 8]);
                *bit = state as u8 & 1;
                state = state >> 1 | (word >> state & 1) << (TAIL - 1);
            }
        }
        Ok(())
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        self.decoded[frame][..self.decoded[frame].len() - TAIL].to_vec()
    }
}

struct Libfec {
    create: unsafe extern "C" fn(c_int) -> *mut c_void,
    init: unsafe extern "C" fn(*mut c_void, c_int) -> c_int,
    update: unsafe extern "C" fn(*mut c_void, *mut u8, c_int) -> c_int,
    chainback: unsafe extern "C" fn(*mut c_void, *mut u8, c_uint, c_uint) -> c_int,
    delete: unsafe extern "C" fn(*mut c_void),
    symbols: Vec<Vec<u8>>,
    bits: usize,
    /// Bytes, highest bit first.
    decoded: Vec<Vec<u8>>,
    _library: Library,
}

impl Libfec {
    fn load(symbols: Vec<Vec<u8>>) -> Loaded {
        let (library, bits) = (open("fec", &["0"], "libfec-dev")?, symbols[0].len() / 2 - TAIL);
        // SAFETY: the fields have the types that fec.h declares, and the library stays with them.
        Ok(Box::new(unsafe {
            Self {
                create: symbol(&library, "create_viterbi27")?,
                init: symbol(&library, "init_viterbi27")?,
                update: symbol(&library, "update_viterbi27_blk")?,
                chainback: symbol(&library, "chainback_viterbi27")?,
                delete: symbol(&library, "delete_viterbi27")?,
                symbols,
                bits,
                decoded: vec![vec![0; bits.div_ceil(8)]; LANES],
                _library: library,
            }
        }))
    }
}

impl Contestant for Libfec {
    fn decode(&mut self) -> Result<()> {
        // SAFETY: the decoder is made for frames of this length, and is used until it is deleted.
        unsafe {
            let decoder = (self.create)(self.bits as c_int);
            if decoder.is_null() {
                return Err(Error::tool("libfec could not make a decoder"));
            }
            for (symbols, decoded) in self.symbols.iter_mut().zip(&mut self.decoded) {
                (self.init)(decoder, 0);
                (self.update)(decoder, symbols.as_mut_ptr(), (self.bits + TAIL) as c_int);
                (self.chainback)(decoder, decoded.as_mut_ptr(), self.bits as c_uint, 0);
            }
            (self.delete)(decoder);
        }
        Ok(())
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        (0..self.bits).map(|at| self.decoded[frame][at / 8] >> (7 - at % 8) & 1).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::Arc;

    /// Where noise defeats both, an independent decoder must make the same mistakes.
    #[test]
    fn libfec_finds_the_same_bits_wrong_ones_included() {
        let mut batch =
            Batch::draw(Arc::new(Spec::preset("wifi-k7").unwrap()), 400, -1.5, 1).unwrap();
        // Values that its bytes hold exactly, so that only ties can differ.
        let coarse = |soft: f32| (0.5 + f32::from((128.0 - 64.0 * soft) as u8) - 128.0) / -64.0;
        batch.soft.iter_mut().for_each(|row| row.0 = row.map(coarse));
        let (mut libfec, mut ours) = (of(&batch).remove(1).1.unwrap(), batch.float());
        libfec.decode().and_then(|()| ours.decode()).unwrap();
        let wrong = (0..LANES).filter(|&frame| ours.bits(frame) != batch.messages[frame]).count();
        let unlike = (0..LANES).filter(|&frame| ours.bits(frame) != libfec.bits(frame)).count();
        assert!(wrong >= 20 && unlike <= 4, "{wrong} wrong, {unlike} unlike");
    }
}
