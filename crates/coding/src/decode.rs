//! Soft values or channel bits in, messages out.

use crate::{
    Form, Options, Scale,
    framing::{self, Filling, Length},
    level,
    raw::{self, Raw},
    review::Review,
    search::Search,
    sense::{Sense, Values},
    sink::{Sink, Verdict},
    table,
};
use chipwright_base::{Error, Result, notice, text};
use chipwright_catalog::{Request, Selection};
use chipwright_golden::{
    Decoded, Quantiser, bits,
    codes::lanes::LANES,
    engine::{Decoder, Engine, StreamDecoder, dequantised},
};
use std::io::{Read, Write};

/// The most values that wait to be decoded together.
const MAX_BATCH: usize = 1 << 20;

/// A code and the options of one run of its decoder.
pub struct Decoding {
    selection: Selection,
    options: Options,
    length: Option<Length>,
    stream: Option<Box<dyn StreamDecoder>>,
    search: Option<Search>,
}

impl Decoding {
    /// Validates the code and the options.
    pub fn new(code: &Request, options: Options) -> Result<Self> {
        options.output.require("decode --output", Form::is_hard)?;
        options.check()?;
        let mut selection = code.select()?;
        if let Some((flag, value)) =
            options.frame_bits.and_then(|it| selection.code.length_flag(it))
        {
            selection = code.clone().with(flag, value).select()?;
        }
        let search = Search::new(&selection, &options)?;
        let length = Length::of(selection.code.as_ref(), &options)?;
        let uncut = options.raw_input().is_some() && length.is_none();
        let stream = if uncut { selection.stream_decoder(options.engine)? } else { None };
        Ok(Self { selection, options, length, stream, search })
    }

    /// Whether the input is one stream that may never end.
    pub fn is_stream(&self) -> bool {
        self.stream.is_some() || (self.search.is_some() && self.options.raw_input().is_some())
    }

    /// Decodes all of `input`, and returns how many frames the decoder flagged as wrong. If it is
    /// `live`, each result is written at once. A chain that finds its frames leaves out the wrong ones,
    /// and does not count them.
    pub fn run(self, mut input: impl Read, mut output: impl Write, live: bool) -> Result<u64> {
        self.decode(&mut input, &mut output, live)
    }

    /// Not generic, so that it is compiled in this crate, which is optimised when its caller is not.
    fn decode(self, input: &mut dyn Read, output: &mut dyn Write, live: bool) -> Result<u64> {
        let Self { selection, options, length, stream, search } = self;
        let code = selection.code.as_ref();
        let mut run = Run {
            selection: &selection,
            options,
            length,
            live,
            sink: Sink::new(output, code, options, live),
            review: Review::default(),
            filling: Filling::default(),
            failures: 0,
            batch: Vec::new(),
            search,
        };
        match options.raw_input() {
            Some(form) => {
                let raw = Raw::open(input, form, options.order(code), options.scale.is_some())?;
                match (stream, &mut run.search) {
                    (_, Some(search)) => search.raw(raw, &options, &mut run.sink),
                    (Some(mut stream), _) => run.stream(raw, stream.as_mut()),
                    _ => run.raw_frames(raw, selection.decoder(options.engine)?.as_mut()),
                }
            }
            None => run.lines(input, selection.decoder(options.engine)?.as_mut()),
        }?;
        match run.search.take() {
            Some(search) => search.finish(),
            None => run.review.judge(&selection, options.engine)?,
        }
        run.sink.finish().map(|()| run.failures)
    }
}

struct Run<'a, W: Write> {
    selection: &'a Selection,
    options: Options,
    length: Option<Length>,
    live: bool,
    sink: Sink<W>,
    review: Review,
    filling: Filling,
    failures: u64,
    /// Frames that wait to be decoded side by side, each with its given level.
    batch: Vec<(Vec<f32>, Option<f32>)>,
    search: Option<Search>,
}

impl<W: Write> Run<'_, W> {
    fn has_bytes(&self) -> bool {
        self.options.input == Some(Form::Bytes)
    }

    /// Whether frames that were run together would come out with their tails between them.
    fn has_tail(&self) -> bool {
        let (code, bits) = (&self.selection.code, self.selection.code.padded_bits(1));
        let lengths = (code.coded_bits(bits), code.coded_bits(2 * bits));
        !self.selection.is_endless() && matches!(lengths, (Ok(one), Ok(two)) if two < 2 * one)
    }

    fn scale(&self) -> Scale {
        let is_plain = matches!(self.options.input, None | Some(Form::Soft));
        self.options.scale.unwrap_or(if is_plain { Scale::Level(1.0) } else { Scale::Auto })
    }

    /// The level of soft values, if it is not found from them.
    fn given_level(&self) -> Option<f32> {
        if let Scale::Level(level) = self.scale() { Some(level) } else { None }
    }

    /// Writes and reviews what `soft` gave.
    fn deliver(&mut self, soft: &[f32], level: Option<f32>, decoded: Decoded) -> Result<Verdict> {
        let verdict = Verdict { corrected: decoded.corrected, failed: decoded.failed };
        self.review.add(soft, level, decoded.bits.len(), verdict);
        if self.options.engine != Engine::Float {
            self.review.watch_for_fades(soft, self.selection.code.quantiser());
        }
        if self.live && self.review.is_due() {
            self.review.judge(self.selection, self.options.engine)?;
        }
        self.failures += u64::from(decoded.failed);
        self.sink.piece(&decoded.bits).map(|()| verdict)
    }

    fn stream(&mut self, raw: Raw<impl Read>, decoder: &mut dyn StreamDecoder) -> Result<()> {
        let (mut corrected, mut length) = (0, 0);
        raw.for_each_piece(self.scale(), |mut soft, mut total, last| {
            if last && self.has_bytes() {
                // An endless stream may stop anywhere, but `encode` stops only after a step.
                let at_step =
                    |n| decoder.info_bits(n).filter(|&it| decoder.info_bits(n - 1) != Some(it));
                let count = self.filling.count(soft, total, at_step);
                soft = &soft[..soft.len() - count];
                total -= count;
            }
            if last && decoder.info_bits(total).is_none() {
                let message = format!("no frame of this code has {total} values");
                return Err(Error::input(message).note(raw::ONE_FRAME));
            }
            let decoded = decoder.push(soft, last)?;
            length += decoded.bits.len();
            corrected += self.deliver(soft, self.given_level(), decoded)?.corrected;
            Ok(())
        })?;
        if self.has_tail() {
            notice::note(format!("{}; this one has {length} bits", raw::ONE_FRAME));
        }
        self.sink.end_frame(Some(Verdict { corrected, failed: false }))
    }

    fn raw_frames(&mut self, raw: Raw<impl Read>, decoder: &mut dyn Decoder) -> Result<()> {
        match (self.length, self.has_bytes()) {
            (Some(Length { coded, .. }), packed) => {
                let filling = if packed { 7 } else { 0 };
                raw.for_each_frame(coded, filling, |soft| self.frame(Values::Soft(soft), decoder))
            }
            (None, true) => raw.whole(|soft| self.packed_frame(soft, decoder)),
            (None, false) => raw.whole(|soft| self.frame(Values::Soft(soft), decoder)),
        }?;
        self.decode_batch(decoder)
    }

    fn lines(&mut self, input: impl Read, decoder: &mut dyn Decoder) -> Result<()> {
        let (selection, form) = (self.selection, self.options.input);
        let mut sense = Sense::new(selection.code.as_ref(), self.live);
        let rows = table::for_each_row(input, form, |number, row| match form {
            Some(form) => self.row(form, row, decoder).map_err(table::at_line(number)),
            None => self.frames(sense.push(number, row)?, decoder),
        })?;
        self.frames(sense.settle()?, decoder)?;
        self.decode_batch(decoder)?;
        if rows > 1 && selection.is_endless() {
            notice::note(format!(
                "each of the {rows} lines was decoded from state 0, as a frame of its own; for one \
                 stream, join the lines, or give it raw with --input s8, u8, f32 or bytes"
            ));
        }
        Ok(())
    }

    fn row(&mut self, form: Form, row: &str, decoder: &mut dyn Decoder) -> Result<()> {
        let code = self.selection.code.as_ref();
        match form {
            Form::Bits => self.frame(Values::Hard(text::bits(row)?), decoder),
            Form::Hex => {
                let bits = self.options.order(code).unpack(&table::bytes(row)?);
                self.packed_frame(bits.into_iter().map(bits::antipodal).collect(), decoder)
            }
            Form::Wire => {
                let values = wire_values(row, code.quantiser())?;
                if let Some(search) = &mut self.search {
                    return search.push(&dequantised(code, &values), true, &mut self.sink);
                }
                self.require(values.len())?;
                let decoded = decoder.decode_quantised(&values)?;
                self.deliver_frame(&dequantised(code, &values), None, decoded)
            }
            Form::SoftU8 => self.frame(Values::Soft(unsigned_values(row)?), decoder),
            _ => self.frame(Values::Soft(text::numbers(row)?), decoder),
        }
    }

    /// A frame whose last byte may be filled up.
    fn packed_frame(&mut self, mut soft: Vec<f32>, decoder: &mut dyn Decoder) -> Result<()> {
        let (code, total) = (&self.selection.code, soft.len());
        match self.length {
            _ if self.search.is_some() => {}
            Some(length) => framing::unfill(&mut soft, length.coded),
            None => {
                soft.truncate(total - self.filling.count(&soft, total, |n| code.info_bits(n).ok()))
            }
        }
        self.frame(Values::Soft(soft), decoder)
    }

    fn frames(&mut self, rows: Vec<(usize, Values)>, decoder: &mut dyn Decoder) -> Result<()> {
        let frame = |(number, values)| self.frame(values, decoder).map_err(table::at_line(number));
        rows.into_iter().try_for_each(frame)
    }

    fn frame(&mut self, values: Values, decoder: &mut dyn Decoder) -> Result<()> {
        let (level, soft) = match values {
            Values::Hard(bits) => (None, bits.into_iter().map(bits::antipodal).collect()),
            Values::Soft(mut soft) => {
                level::normalise(&mut soft, self.scale());
                (self.given_level(), soft)
            }
        };
        if let Some(search) = &mut self.search {
            return search.push(&soft, true, &mut self.sink);
        }
        self.require(soft.len())?;
        // The first frame shows whether the engine has this code, and a core has limits of its own.
        let is_alone = self.live || self.options.engine == Engine::Rtl || self.review.is_empty();
        if is_alone || self.selection.code.info_bits(soft.len()).is_err() {
            self.decode_batch(decoder)?;
            return self.deliver_frame(&soft, level, decoder.decode(&soft)?);
        }
        self.batch.push((soft, level));
        let values: usize = self.batch.iter().map(|(soft, _)| soft.len()).sum();
        if self.batch.len() == LANES || values >= MAX_BATCH {
            self.decode_batch(decoder)
        } else {
            Ok(())
        }
    }

    fn decode_batch(&mut self, decoder: &mut dyn Decoder) -> Result<()> {
        let batch = std::mem::take(&mut self.batch);
        if batch.is_empty() {
            return Ok(());
        }
        let decoded =
            decoder.decode_batch(&Vec::from_iter(batch.iter().map(|(soft, _)| &soft[..])))?;
        let mut frames = batch.iter().zip(decoded);
        frames.try_for_each(|((soft, level), decoded)| self.deliver_frame(soft, *level, decoded))
    }

    fn require(&self, values: usize) -> Result<()> {
        framing::require(values, self.length.map(|length| length.coded), &self.options)
    }

    fn deliver_frame(&mut self, soft: &[f32], level: Option<f32>, decoded: Decoded) -> Result<()> {
        let verdict = self.deliver(soft, level, decoded)?;
        self.sink.end_frame(Some(verdict))
    }
}

/// The values of a row of a core's integers. A wire of one bit carries the received bit.
fn wire_values(row: &str, quantiser: Quantiser) -> Result<Vec<i8>> {
    let width = quantiser.bits();
    let (least, most) = if width == 1 { (0, 1) } else { quantiser.range().into_inner() };
    let value = |number: f32| {
        if number.fract() != 0.0 || !(f32::from(least)..=f32::from(most)).contains(&number) {
            return Err(Error::input(format!(
                "{number} is no whole number from {least} to {most}"
            ))
            .note(format!("the core's soft values have {width} bit(s)")));
        }
        Ok(quantiser.from_wire(number as i8 as u64))
    };
    text::numbers(row)?.into_iter().map(value).collect()
}

fn unsigned_values(row: &str) -> Result<Vec<f32>> {
    let value = |number: f32| match number {
        0.0..=255.0 => Ok(level::from_unsigned(number)),
        _ => Err(Error::input(format!("{number} is not from 0 to 255"))),
    };
    text::numbers(row)?.into_iter().map(value).collect()
}
