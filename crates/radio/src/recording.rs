//! Reads samples from a raw file, a WAV file, a SigMF recording or standard input.

use crate::{
    Complex32,
    container::{self, Description},
    format::{self, Format, Integers},
};
use chipwright_base::{Error, Result};
use std::{
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
    time::SystemTime,
};

/// The most that one read takes. A pipe gives less, so live frames are not held up.
const CHUNK_BYTES: usize = 1 << 16;

/// Files that are mistaken for raw samples: where their mark is, the mark, and what to do.
const CONTAINERS: &[(usize, &[u8], &str)] = &[
    (8, b"WAVE", "a WAV file, which cannot come through a pipe; name the file"),
    (257, b"ustar", "an archive, which cannot come through a pipe; name the file"),
    (0, b"\x1f\x8b\x08", "compressed; pipe it in with `gunzip -c FILE | chipwright rx -`"),
    (0, b"PK\x03\x04", "a zip archive; unpack it"),
    (0, b"\x93NUMPY", "a NumPy file; save the array with `tofile`"),
    (0, b"\xd4\xc3\xb2\xa1", "a pcap file, which holds frames; open it in Wireshark"),
    (0, b"\x0a\x0d\x0d\x0a", "a pcapng file, which holds frames; open it in Wireshark"),
];

/// A source of samples, described but not yet open.
#[derive(Clone, Debug)]
pub struct Recording {
    /// The type of its samples.
    pub format: Format,
    /// Its rate, if the user or the metadata gave one.
    pub rate: Option<f64>,
    /// The frequency at its centre, if that is known.
    pub centre_hz: Option<f64>,
    /// When it began, if that is known.
    pub start: Option<SystemTime>,
    /// `None` for standard input.
    data: Option<PathBuf>,
    /// What stands in for `format`, if the file has a type that is none.
    integers: Option<Integers>,
    big_endian: bool,
    header_bytes: u64,
    /// The size of the samples, for a regular file.
    bytes: Option<u64>,
}

impl Recording {
    /// Describes `path`, or standard input for `-`. `format` and `rate` override what the file says.
    pub fn new(path: &Path, format: Option<Format>, rate: Option<f64>) -> Result<Self> {
        let is_piped = path == Path::new("-");
        let found = if is_piped {
            Description::default()
        } else {
            container::describe(path, format.is_some())?
        };
        let Description { data, header_bytes, centre_hz, start, big_endian, .. } = found;
        let recording = Self {
            format: format.or(found.format).unwrap_or(Format::Cf32),
            rate: rate.or(found.rate),
            centre_hz,
            start,
            data: None,
            integers: found.integers.filter(|_| format.is_none()),
            big_endian,
            header_bytes,
            bytes: None,
        };
        if is_piped {
            return Ok(recording);
        }
        let file = fs::metadata(&data).map_err(|cause| Error::file("read", &data, &cause))?;
        if file.is_dir() {
            return Err(Error::input(format!("{} is a directory", data.display()))
                .help("name the recordings in it"));
        }
        let rest = file.len().saturating_sub(header_bytes);
        let bytes = found.bytes.unwrap_or(rest.saturating_sub(found.trailing_bytes));
        if bytes > rest {
            return Err(Error::input(format!("{} is truncated", data.display())));
        }
        Ok(Self { data: Some(data), bytes: file.is_file().then_some(bytes), ..recording })
    }

    /// The size of a sample.
    fn sample_bytes(&self) -> usize {
        self.integers.map_or(self.format.bytes(), |it| 2 * it.bytes)
    }

    /// What to call the type of its samples.
    pub(crate) fn type_name(&self) -> String {
        self.integers.map_or(self.format.to_string(), |it| format!("{}-bit integers", 8 * it.bytes))
    }

    /// Whether it is a regular file, which can be read again.
    pub fn is_file(&self) -> bool {
        self.bytes.is_some()
    }

    /// Whether its samples are in the file whose canonical path is `path`.
    pub fn is_in(&self, path: &Path) -> bool {
        self.data.iter().flat_map(fs::canonicalize).any(|data| data == path)
    }

    /// Starts reading.
    pub fn open(&self) -> Result<Reader> {
        let mut source: Box<dyn Read + Send> = match &self.data {
            Some(path) => Box::new(File::open(path).map_err(unreadable)?),
            None => Box::new(io::stdin()),
        };
        io::copy(&mut source.by_ref().take(self.header_bytes), &mut io::sink())
            .map_err(unreadable)?;
        Ok(Reader {
            recording: self.clone(),
            source: source.take(self.bytes.unwrap_or(u64::MAX)),
            pending: Vec::new(),
            start: Vec::new(),
            samples: 0,
        })
    }
}

fn unreadable(cause: io::Error) -> Error {
    Error::input(format!("cannot read the samples: {cause}"))
}

/// An open recording.
pub struct Reader {
    recording: Recording,
    source: io::Take<Box<dyn Read + Send>>,
    /// Bytes short of a whole sample.
    pending: Vec<u8>,
    /// The first chunk that is not all zeros, for guessing the format.
    start: Vec<u8>,
    samples: u64,
}

impl Reader {
    /// Replaces `samples` by the next ones, which are all finite. Returns false at the end. With an
    /// error, they are those before the fault.
    pub fn read(&mut self, samples: &mut Vec<Complex32>) -> Result<bool> {
        samples.clear();
        let (width, held) = (self.recording.sample_bytes(), self.pending.len());
        self.pending.resize(CHUNK_BYTES, 0);
        let count = loop {
            match self.source.read(&mut self.pending[held..]) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                outcome => break outcome.map_err(unreadable)?,
            }
        };
        self.pending.truncate(held + count);
        if self.start.iter().all(|&byte| byte == 0) {
            self.start.clone_from(&self.pending);
        }
        if self.samples == 0 {
            self.refuse_other_files()?;
        }
        let size = self.recording.bytes.or((count == 0).then_some(held as u64));
        self.refuse_part_samples(size.unwrap_or(0))?;
        let whole = self.pending.len() - self.pending.len() % width;
        if self.recording.big_endian {
            self.pending[..whole].chunks_mut(width / 2).for_each(<[u8]>::reverse);
        }
        match self.recording.integers {
            Some(integers) => integers.decode(&self.pending[..whole], samples),
            None => self.recording.format.decode(&self.pending[..whole], samples),
        }
        self.pending.drain(..whole);
        self.refuse_wild_values(samples)?;
        self.samples += samples.len() as u64;
        Ok(count > 0)
    }

    /// Another format under which the recording looks more like a signal.
    pub fn likelier_format(&self) -> Option<Format> {
        let is_plain = !self.recording.big_endian && self.recording.integers.is_none();
        let guess = Format::guess(&self.start).filter(|_| is_plain);
        guess.filter(|&guess| guess != self.recording.format)
    }

    fn with_guess(&self, error: Error, otherwise: &str) -> Error {
        match self.likelier_format() {
            Some(guess) => error.help(format!("the data looks like {guess}: try --format {guess}")),
            None => error.help(otherwise),
        }
    }

    fn refuse_other_files(&self) -> Result<()> {
        let start = &self.pending;
        if start.is_empty() {
            return Err(Error::input("the recording is empty")
                .note("the program that recorded it may have failed to open its radio"));
        }
        let marked = |&&(at, mark, _): &&(usize, &[u8], &str)| container::has_mark(start, at, mark);
        // A quiet cu8 recording stays near 0x7F, which is printable, but has no line ends.
        let printable =
            start.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
        let is_text = printable && start.len() > 8 && start.iter().any(u8::is_ascii_whitespace);
        let kind = CONTAINERS.iter().find(marked).map(|&(.., kind)| kind);
        match kind.or(is_text.then_some("text; save the samples in binary, I then Q")) {
            Some(kind) => Err(Error::input("this is not raw I/Q").note(format!("it is {kind}"))),
            None => Ok(()),
        }
    }

    fn refuse_part_samples(&self, size: u64) -> Result<()> {
        let format = self.recording.type_name();
        match size % self.recording.sample_bytes() as u64 {
            0 => Ok(()),
            over => Err(self.with_guess(
                Error::input(format!("the recording ends {over} byte(s) into a sample"))
                    .note(format!("it is truncated, or its format is not {format}")),
                &format!("to read the whole samples: head -c -{over} FILE | chipwright rx -"),
            )),
        }
    }

    fn refuse_wild_values(&self, samples: &mut Vec<Complex32>) -> Result<()> {
        let (format, sane) = (self.recording.format, format::is_sane);
        if samples.iter().fold(true, |all, sample| all & sane(sample)) {
            return Ok(());
        }
        let index = samples.iter().take_while(|sample| sane(sample)).count();
        let (number, sample) = (self.samples + index as u64, samples[index]);
        let what = match sample {
            _ if sample.is_nan() => "NaN",
            _ if sample.is_infinite() => "infinite",
            _ => "too large to be a signal",
        };
        let error = Error::input(format!("sample {number} is {what}"))
            .note(format!("the recording is damaged, or its format is not {format}"));
        let few = samples.iter().filter(|sample| !sane(sample)).count() * 100 < samples.len();
        // Where many are wild, the format is wrong, and the others mean nothing either.
        samples.truncate(if few { index } else { 0 });
        let advice = "check --format, and the program that wrote the samples";
        Err(if few { error.help(advice) } else { self.with_guess(error, advice) })
    }
}
