//! Output in each form. A frame may come in pieces.

use crate::{BitOrder, Form, Options};
use chipwright_base::{Error, Result, notice, text};
use chipwright_golden::{Code, bits, codes::chain::Frame};
use chipwright_radio::hex;
use std::io::{BufWriter, Write};

/// What a decoder says of a whole frame.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub corrected: usize,
    pub failed: bool,
}

pub struct Sink<W: Write> {
    out: BufWriter<W>,
    options: Options,
    order: BitOrder,
    live: bool,
    in_frame: bool,
    /// Bits that do not yet fill a byte.
    spare: Vec<u8>,
    noted_filling: bool,
}

impl<W: Write> Sink<W> {
    pub fn new(out: W, code: &dyn Code, options: Options, live: bool) -> Self {
        let (out, order) = (BufWriter::new(out), options.order(code));
        Self { out, options, order, live, in_frame: false, spare: Vec::new(), noted_filling: false }
    }

    fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.out.write_all(bytes.as_ref()).map_err(unprintable)
    }

    fn flush_if_live(&mut self) -> Result<()> {
        if self.live { self.out.flush().map_err(unprintable) } else { Ok(()) }
    }

    /// Writes more of a frame.
    pub fn piece(&mut self, piece: &[u8]) -> Result<()> {
        let form = self.options.output;
        if !std::mem::replace(&mut self.in_frame, true) && self.options.json {
            self.write(format!("{{\"{form}\":\""))?;
        }
        let each =
            |zero: u8, one: u8| piece.iter().map(move |&bit| if bit == 0 { zero } else { one });
        let bytes = match form {
            Form::Hex | Form::Bytes => {
                self.spare.extend(piece);
                self.packed(self.spare.len() / 8 * 8)
            }
            Form::S8 => each(127, -127_i8 as u8).collect(),
            Form::U8 => each(0, 255).collect(),
            Form::F32 => piece.iter().flat_map(|&bit| bits::antipodal(bit).to_le_bytes()).collect(),
            _ => text::digits(piece).into_bytes(),
        };
        self.write(bytes)?;
        self.flush_if_live()
    }

    /// The first `count` of the spare bits, as they are written.
    fn packed(&mut self, count: usize) -> Vec<u8> {
        let bytes = self.order.pack(self.spare.drain(..count).as_slice());
        if self.options.output == Form::Hex { hex::format(&bytes).into_bytes() } else { bytes }
    }

    fn fill_byte(&mut self) -> Result<()> {
        let count = self.spare.len();
        if count > 0 && !std::mem::replace(&mut self.noted_filling, true) {
            notice::note(format!("{} zero bit(s) were added to fill the last byte", 8 - count));
        }
        let bytes = self.packed(count);
        self.write(bytes)
    }

    /// Writes a whole frame that was found at value number `position` of its stream.
    pub fn found(&mut self, frame: &Frame, position: u64) -> Result<()> {
        let Frame { decoded, inverted, marker_errors, .. } = frame;
        self.piece(&decoded.bits)?;
        let polarity = if *inverted { "inverted" } else { "normal" };
        self.end_with(format_args!(
            ",\"corrected\":{},\"failed\":{},\"position\":{position},\"polarity\":\"{polarity}\",\"marker_errors\":{marker_errors}",
            decoded.corrected, decoded.failed
        ))
    }

    /// Ends a frame. In raw output, the next follows with no gap.
    pub fn end_frame(&mut self, verdict: Option<Verdict>) -> Result<()> {
        match verdict {
            Some(Verdict { corrected, failed }) => {
                self.end_with(format_args!(",\"corrected\":{corrected},\"failed\":{failed}"))
            }
            None => self.end_with(format_args!("")),
        }
    }

    /// Ends a frame whose JSON has these further `keys`.
    fn end_with(&mut self, keys: std::fmt::Arguments) -> Result<()> {
        self.in_frame = false;
        if self.options.output.is_raw() {
            return Ok(());
        }
        self.fill_byte()?;
        if self.options.json {
            self.write(format!("\"{keys}}}\n"))?
        } else {
            self.write("\n")?
        }
        self.flush_if_live()
    }

    pub fn finish(mut self) -> Result<()> {
        self.fill_byte()?;
        self.out.flush().map_err(unprintable)
    }
}

fn unprintable(cause: std::io::Error) -> Error {
    Error::input("cannot print results").because(cause)
}
