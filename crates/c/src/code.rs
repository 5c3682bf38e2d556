//! Encoding and decoding.

use crate::arguments::Arguments;
use crate::boundary::{array, counted, deliver, free, guarded, object, size, text};
use chipwright_base::{Error, Result};
use chipwright_catalog::Selection;
use chipwright_golden::{
    Decoded,
    engine::{Decoder, Encoder, Engine, finite},
};
use std::ffi::{c_char, c_int};

/// A code on one engine. A coder is made when it is first used, since `rtl` compiles its core.
struct Code {
    selection: Selection,
    engine: Engine,
    encoder: Option<Box<dyn Encoder>>,
    decoder: Option<Box<dyn Decoder>>,
}

impl Code {
    fn decoder(&mut self) -> Result<&mut Box<dyn Decoder>> {
        let decoder =
            self.decoder.take().map_or_else(|| self.selection.decoder(self.engine), Ok)?;
        Ok(self.decoder.insert(decoder))
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_code_open(
    flags: *const c_char,
    engine: *const c_char,
) -> *mut Code {
    guarded(std::ptr::null_mut(), || {
        // SAFETY: the caller's, as in every function here.
        let (mut arguments, engine) =
            unsafe { (Arguments::parse(text(flags, "flags")?)?, text(engine, "engine")?.parse()?) };
        // A code's name may come first, without its flag.
        for name in std::mem::take(&mut arguments.words) {
            if arguments.flags.insert("code".into(), name).is_some() {
                return Err(Error::input("several codes are named"));
            }
        }
        let selection = arguments.request().select()?;
        Ok(Box::into_raw(Box::new(Code { selection, engine, encoder: None, decoder: None })))
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_code_close(code: *mut Code) {
    unsafe { free(code) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_coded_bits(code: *mut Code, info_bits: c_int) -> c_int {
    counted(|| {
        unsafe { object(code, "code") }?.selection.code.coded_bits(size(info_bits, "info_bits")?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_info_bits(code: *mut Code, coded_bits: c_int) -> c_int {
    counted(|| {
        unsafe { object(code, "code") }?.selection.code.info_bits(size(coded_bits, "coded_bits")?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_encode(
    code: *mut Code,
    message: *const u8,
    bits: c_int,
    coded: *mut u8,
    room: c_int,
) -> c_int {
    counted(|| {
        let (code, message) =
            unsafe { (object(code, "code")?, array(message, size(bits, "bits")?, "message")?) };
        if message.iter().any(|&bit| bit > 1) {
            return Err(Error::input("a message has one bit in each byte: 0 or 1"));
        }
        let encoder =
            code.encoder.take().map_or_else(|| code.selection.encoder(code.engine), Ok)?;
        let word = code.encoder.insert(encoder).encode(message)?;
        unsafe { deliver(&word, coded, size(room, "room")?, "coded") }.map(|()| word.len())
    })
}

/// The frames in `soft`, whose length must be the code's.
unsafe fn frames_in<'a, T>(
    code: &Code,
    soft: *const T,
    values: c_int,
    frames: c_int,
) -> Result<Vec<&'a [T]>> {
    let (values, frames) = (size(values, "values")?, size(frames, "frames")?);
    code.selection.code.info_bits(values)?;
    Ok(unsafe { array(soft, values * frames, "soft") }?.chunks(values.max(1)).collect())
}

unsafe fn deliver_all(
    decoded: &[Decoded],
    messages: *mut u8,
    room: c_int,
    corrected: *mut c_int,
    failed: *mut c_int,
) -> Result<usize> {
    let length = decoded.first().map_or(0, |first| first.bits.len());
    if decoded.iter().any(|frame| frame.bits.len() != length) {
        return Err(Error::input("these frames give messages of several lengths")
            .help("decode one at a time"));
    }
    let bits = Vec::from_iter(decoded.iter().map(|frame| &frame.bits[..])).concat();
    unsafe { deliver(&bits, messages, size(room, "room")?, "messages") }?;
    let corrections = Vec::from_iter(decoded.iter().map(|it| it.corrected as c_int));
    let failures = Vec::from_iter(decoded.iter().map(|it| c_int::from(it.failed)));
    for (pointer, counts) in [(corrected, corrections), (failed, failures)] {
        if !pointer.is_null() {
            unsafe { deliver(&counts, pointer, counts.len(), "a count") }?;
        }
    }
    Ok(length)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_decode(
    code: *mut Code,
    soft: *const f32,
    values: c_int,
    frames: c_int,
    messages: *mut u8,
    room: c_int,
    corrected: *mut c_int,
    failed: *mut c_int,
) -> c_int {
    counted(|| {
        let code = unsafe { object(code, "code") }?;
        let frames = unsafe { frames_in(code, soft, values, frames) }?.into_iter().map(finite);
        let decoded = code.decoder()?.decode_batch(&frames.collect::<Result<Vec<_>>>()?)?;
        unsafe { deliver_all(&decoded, messages, room, corrected, failed) }
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_decode_quantised(
    code: *mut Code,
    soft: *const i8,
    values: c_int,
    frames: c_int,
    messages: *mut u8,
    room: c_int,
    corrected: *mut c_int,
    failed: *mut c_int,
) -> c_int {
    counted(|| {
        let code = unsafe { object(code, "code") }?;
        let (frames, range) = (
            unsafe { frames_in(code, soft, values, frames) }?,
            code.selection.code.quantiser().range(),
        );
        if let Some(value) = frames.iter().copied().flatten().find(|value| !range.contains(value)) {
            let (least, most) = range.into_inner();
            return Err(Error::input(format!(
                "the core takes integers from {least} to {most}, not {value}"
            )));
        }
        let decoded = code.decoder()?.decode_quantised_batch(&frames)?;
        unsafe { deliver_all(&decoded, messages, room, corrected, failed) }
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_quantise(
    code: *mut Code,
    soft: *const f32,
    values: c_int,
    quantised: *mut i8,
) -> c_int {
    counted(|| {
        let (code, soft) =
            unsafe { (object(code, "code")?, array(soft, size(values, "values")?, "soft")?) };
        let integers = code.selection.code.quantiser().quantise_all(finite(soft)?);
        unsafe { deliver(&integers, quantised, soft.len(), "quantised") }.map(|()| soft.len())
    })
}
