//! Messages in, channel bits out.

use crate::{
    Form, Options, Scale,
    framing::{self, Length},
    raw::{self, Raw},
    sink::Sink,
    table,
};
use chipwright_base::{Error, Result, notice, text};
use chipwright_catalog::{Request, Selection};
use chipwright_golden::engine::StreamEncoder;
use std::io::{Read, Write};

/// A code and the options of one run of its encoder.
pub struct Encoding {
    selection: Selection,
    options: Options,
    length: Option<Length>,
    stream: Option<Box<dyn StreamEncoder>>,
}

impl Encoding {
    /// Validates the code and the options.
    pub fn new(code: &Request, options: Options) -> Result<Self> {
        options.input.map_or(Ok(()), |form| form.require("encode --input", Form::is_hard))?;
        options.output.require("encode --output", |form| form.is_hard() || form.is_raw())?;
        options.check()?;
        let selection = code.select()?;
        let length = Length::of(selection.code.as_ref(), &options)?;
        let uncut = options.raw_input().is_some() && length.is_none();
        let stream = if uncut { selection.stream_encoder(options.engine)? } else { None };
        Ok(Self { selection, options, length, stream })
    }

    /// Whether the input is one frame that may never end.
    pub fn is_stream(&self) -> bool {
        self.stream.is_some()
    }

    /// Encodes all of `input`. If it is `live`, each result is written at once.
    pub fn run(self, mut input: impl Read, mut output: impl Write, live: bool) -> Result<()> {
        self.encode(&mut input, &mut output, live)
    }

    /// Not generic, so that it is compiled in this crate, which is optimised when its caller is not.
    fn encode(self, input: &mut dyn Read, output: &mut dyn Write, live: bool) -> Result<()> {
        let Self { selection, options, length, stream } = self;
        let code = selection.code.as_ref();
        let (order, mut sink) = (options.order(code), Sink::new(output, code, options, live));
        let hard = |values: &[f32]| Vec::from_iter(values.iter().map(|&it| u8::from(it < 0.0)));
        if let Some(mut stream) = stream {
            Raw::open(input, Form::Bytes, order, false)?.for_each_piece(
                Scale::Level(1.0),
                |piece, _, last| {
                    sink.piece(
                        &stream.push(&hard(piece), last).map_err(|it| it.note(raw::ONE_FRAME))?,
                    )
                },
            )?;
            sink.end_frame(None)?;
            return sink.finish();
        }
        let mut encoder = selection.encoder(options.engine)?;
        // Raw output has no lines to part bursts, so a chain's frames go into one stream. Each waits
        // to learn whether it is the last.
        let mut sender =
            if options.output.is_raw() { selection.sender(options.engine)? } else { None };
        let mut waiting: Option<Vec<u8>> = None;
        let mut send = |message: Option<Vec<u8>>| {
            if let Some(message) = &message {
                framing::require(message.len(), options.frame_bits, &options)?;
            }
            let coded = match (&mut sender, message) {
                (Some(sender), message) => {
                    message.iter().try_for_each(|it| code.coded_bits(it.len()).map(drop))?;
                    let (last, due) = (message.is_none(), std::mem::replace(&mut waiting, message));
                    due.map(|due| sender.push(&due, last))
                }
                (None, message) => message.map(|message| encoder.encode(&message)),
            };
            coded
                .into_iter()
                .try_for_each(|coded| sink.piece(&coded?).and_then(|()| sink.end_frame(None)))
        };
        let mut frame = |message: Vec<u8>| send(Some(message));
        if options.raw_input().is_some() {
            let raw = Raw::open(input, Form::Bytes, order, false)?;
            match length {
                Some(length) => raw.for_each_frame(length.message, 0, |it| frame(hard(&it))),
                None => raw.whole(|values| frame(hard(&values))),
            }?;
            send(None)?;
            return sink.finish();
        }
        let message = |row: &str| match options.input {
            Some(Form::Hex) => unfilled(order.unpack(&table::bytes(row)?), length),
            _ => text::bits(row).map_err(|error| table::suggest(error, row)),
        };
        let rows = table::for_each_row(input, options.input, |number, row| {
            message(row).and_then(&mut frame).map_err(table::at_line(number))
        })?;
        send(None)?;
        if rows > 1 && selection.is_endless() {
            notice::note(format!(
                "each of the {rows} lines was encoded from state 0, as a frame of its own; for one \
                 stream, join the lines, or give --input bytes"
            ));
        }
        sink.finish()
    }
}

/// A message without the zeros that fill its last byte.
fn unfilled(mut bits: Vec<u8>, length: Option<Length>) -> Result<Vec<u8>> {
    let Some(Length { message, .. }) = length else { return Ok(bits) };
    let ones = |bits: &[u8]| bits.iter().filter(|&&bit| bit == 1).count();
    let given = ones(&bits);
    framing::unfill(&mut bits, message);
    if ones(&bits) < given {
        return Err(Error::input(format!(
            "a message has {message} bits, and those after it are not 0"
        ))
        .help("--bit-order says which end of a byte comes first"));
    }
    Ok(bits)
}
