//! A code, on arrays with a frame in each row.

use crate::errors::Result;
use chipwright_base::Error;
use chipwright_catalog::{FAMILIES, Request, Selection};
use chipwright_golden::{Decoded, engine::finite, params::FlagKind};
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use std::collections::BTreeMap;

/// The soft values that a decoder is given at a time, so that they stay in the processor's cache.
const BATCH_VALUES: usize = 1 << 18;
/// The fewest frames in a batch: enough to keep every SIMD lane busy.
const BATCH_FRAMES: usize = 256;

/// Values by the names of their flags.
pub type Flags = BTreeMap<String, String>;
type Array<'py, T> = Bound<'py, PyArray1<T>>;
/// All the frames' bits, and each frame's corrections and failure.
type Results<'py> = (Array<'py, u8>, Array<'py, i64>, Array<'py, bool>);
/// A frame's bits, corrections, failure, position, inversion and wrong marker bits.
type Found<'py> = (Array<'py, u8>, usize, bool, u64, bool, usize);

pub fn request(code: Option<String>, flags: Flags) -> Request {
    Request { code, flags: flags.into_iter().collect() }
}

/// The flags that name a file.
#[pyfunction]
pub fn file_flags() -> Vec<&'static str> {
    let flags = FAMILIES.iter().flat_map(|family| family.flags);
    flags.filter(|flag| flag.kind == FlagKind::File).map(|flag| flag.name).collect()
}

#[pyclass(frozen, module = "chipwright._native")]
pub struct Code(pub Selection);

/// Gives `decode` the frames of `width` in `soft`, a batch at a time.
fn in_batches<'py, T: Sync>(
    py: Python<'py>,
    soft: &[T],
    width: usize,
    mut decode: impl FnMut(&[&[T]]) -> chipwright_base::Result<Vec<Decoded>> + Send,
) -> PyResult<Results<'py>> {
    let (mut bits, mut corrected, mut failed) = (Vec::new(), Vec::new(), Vec::new());
    let width = width.max(1);
    for batch in
        soft.chunks(width * (BATCH_VALUES / width).next_multiple_of(BATCH_FRAMES).max(BATCH_FRAMES))
    {
        py.detach(|| -> Result<()> {
            for frame in decode(&Vec::from_iter(batch.chunks(width)))? {
                if bits.is_empty() {
                    bits.reserve_exact(soft.len() / width * frame.bits.len());
                }
                bits.extend_from_slice(&frame.bits);
                corrected.push(frame.corrected as i64);
                failed.push(frame.failed);
            }
            Ok(())
        })?;
        py.check_signals()?;
    }
    Ok((bits.into_pyarray(py), corrected.into_pyarray(py), failed.into_pyarray(py)))
}

impl Code {
    fn decoder(&self, engine: &str) -> Result<Box<dyn chipwright_golden::engine::Decoder>> {
        Ok(self.0.decoder(engine.parse()?)?)
    }
}

#[pymethods]
impl Code {
    #[new]
    fn new(py: Python<'_>, code: Option<String>, flags: Flags) -> Result<Self> {
        Ok(Self(py.detach(|| request(code, flags).select())?))
    }

    #[getter]
    fn name(&self) -> &str {
        &self.0.name
    }

    #[getter]
    fn family(&self) -> &str {
        self.0.family.name
    }

    #[getter]
    fn frame_bits(&self) -> usize {
        self.0.code.padded_bits(self.0.code.default_frame_bits())
    }

    #[getter]
    fn soft_bits(&self) -> usize {
        self.0.code.quantiser().bits()
    }

    #[getter]
    fn scale(&self) -> f32 {
        self.0.code.quantiser().scale()
    }

    #[getter]
    fn top_bit_first(&self) -> bool {
        self.0.code.top_bit_first()
    }

    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        Ok(self.0.code.coded_bits(info_bits)?)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        Ok(self.0.code.info_bits(coded_bits)?)
    }

    fn encode<'py>(
        &self,
        py: Python<'py>,
        messages: PyReadonlyArray1<u8>,
        width: usize,
        engine: &str,
    ) -> PyResult<Array<'py, u8>> {
        let messages = messages.as_slice()?;
        let words = py.detach(|| -> Result<Vec<u8>> {
            let (mut encoder, mut words) = (self.0.encoder(engine.parse()?)?, Vec::new());
            for message in messages.chunks(width.max(1)) {
                words.extend_from_slice(&encoder.encode(message)?);
            }
            Ok(words)
        })?;
        Ok(words.into_pyarray(py))
    }

    fn decode<'py>(
        &self,
        py: Python<'py>,
        soft: PyReadonlyArray1<f32>,
        width: usize,
        engine: &str,
    ) -> PyResult<Results<'py>> {
        let mut decoder = py.detach(|| self.decoder(engine))?;
        in_batches(py, soft.as_slice()?, width, |frames| {
            frames.iter().try_for_each(|frame| finite(frame).map(drop))?;
            decoder.decode_batch(frames)
        })
    }

    fn decode_quantised<'py>(
        &self,
        py: Python<'py>,
        soft: PyReadonlyArray1<i8>,
        width: usize,
        engine: &str,
    ) -> PyResult<Results<'py>> {
        let mut decoder = py.detach(|| self.decoder(engine))?;
        in_batches(py, soft.as_slice()?, width, |frames| decoder.decode_quantised_batch(frames))
    }

    fn quantise<'py>(
        &self,
        py: Python<'py>,
        soft: PyReadonlyArray1<f32>,
    ) -> PyResult<Array<'py, i8>> {
        let soft = soft.as_slice()?;
        finite(soft).map_err(crate::errors::Failure::from)?;
        Ok(self.0.code.quantiser().quantise_all(soft).into_pyarray(py))
    }

    /// The least and the greatest value at the core's input.
    fn range(&self) -> (i8, i8) {
        self.0.code.quantiser().range().into_inner()
    }

    fn find<'py>(
        &self,
        py: Python<'py>,
        soft: PyReadonlyArray1<f32>,
        engine: &str,
    ) -> PyResult<Vec<Found<'py>>> {
        let soft = soft.as_slice()?;
        let frames = py.detach(|| -> Result<Vec<_>> {
            finite(soft)?;
            let has_marker = self.0.chain().is_some_and(|chain| chain.marker().is_some());
            let finder = if has_marker { self.0.finder(engine.parse()?)? } else { None };
            let mut finder = finder
                .ok_or_else(|| Error::input("only a chain with a marker finds its own frames"))?;
            let (mut frames, count) = (Vec::new(), soft.len().div_ceil(BATCH_VALUES));
            for (number, piece) in (1..).zip(soft.chunks(BATCH_VALUES)) {
                frames.extend(finder.push(piece, number == count)?);
            }
            Ok(frames)
        })?;
        let found = frames.into_iter().map(|it| {
            let Decoded { bits, corrected, failed } = it.decoded;
            (bits.into_pyarray(py), corrected, failed, it.position, it.inverted, it.marker_errors)
        });
        Ok(found.collect())
    }
}
