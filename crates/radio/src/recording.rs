//! Reads samples from a raw file, a SigMF recording or standard input.

use crate::{
    Complex32,
    format::{self, Format},
    sigmf,
};
use chipwright_base::{Error, Result};
use std::{
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
};

/// The most that one read takes. A pipe gives less, so live frames are not held up.
const CHUNK_BYTES: usize = 1 << 16;

/// Files that are mistaken for raw samples: where their mark is, the mark, and what to do.
const CONTAINERS: &[(usize, &[u8], &str)] = &[
    (8, b"WAVE", "a WAV file; convert it with `sox FILE -t f32 FILE.cf32`"),
    (257, b"ustar", "an archive; unpack it with `tar xf`"),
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
    /// `None` for standard input.
    data: Option<PathBuf>,
    big_endian: bool,
    header_bytes: u64,
    /// The size of the samples, for a regular file.
    bytes: Option<u64>,
}

impl Recording {
    /// Describes `path`, or standard input for `-`. `format` and `rate` override what the file says.
    pub fn new(path: &Path, format: Option<Format>, rate: Option<f64>) -> Result<Self> {
        let mut recording = Self {
            format: format.or(Format::of_path(path)).unwrap_or(Format::Cf32),
            rate,
            data: None,
            big_endian: false,
            header_bytes: 0,
            bytes: None,
        };
        if path == Path::new("-") {
            return Ok(recording);
        }
        let (mut data, mut trailing_bytes) = (path.to_owned(), 0);
        let described =
            |(meta, _): &(PathBuf, PathBuf)| meta == path || meta.exists() || format.is_none();
        if let Some((meta, beside)) = sigmf::pair(path).filter(described) {
            let meta = sigmf::read(&meta, beside)?;
            recording.format = format.unwrap_or(meta.format);
            recording.rate = rate.or(meta.rate);
            (recording.big_endian, recording.header_bytes) = (meta.big_endian, meta.header_bytes);
            (data, trailing_bytes) = (meta.data, meta.trailing_bytes);
        }
        let found = fs::metadata(&data).map_err(|cause| Error::file("read", &data, &cause))?;
        if found.is_dir() {
            return Err(Error::input(format!("{} is a directory", data.display()))
                .help("name the recordings in it"));
        }
        let around = recording.header_bytes.saturating_add(trailing_bytes);
        recording.bytes = found.is_file().then(|| found.len().saturating_sub(around));
        Ok(Self { data: Some(data), ..recording })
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
        let mut source: Box<dyn Read> = match &self.data {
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
    source: io::Take<Box<dyn Read>>,
    /// Bytes short of a whole sample.
    pending: Vec<u8>,
    /// The first chunk that is not all zeros, for guessing the format.
    start: Vec<u8>,
    samples: u64,
}

impl Reader {
    /// Replaces `samples` by the next ones, which are all finite. Returns false at the end.
    pub fn read(&mut self, samples: &mut Vec<Complex32>) -> Result<bool> {
        let (format, held) = (self.recording.format, self.pending.len());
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
        let whole = self.pending.len() - self.pending.len() % format.bytes();
        if self.recording.big_endian {
            self.pending[..whole].chunks_mut(format.bytes() / 2).for_each(<[u8]>::reverse);
        }
        samples.clear();
        format.decode(&self.pending[..whole], samples);
        self.pending.drain(..whole);
        self.refuse_wild_values(samples)?;
        self.samples += samples.len() as u64;
        Ok(count > 0)
    }

    /// Another format under which the recording looks more like a signal.
    pub fn likelier_format(&self) -> Option<Format> {
        let guess = Format::guess(&self.start).filter(|_| !self.recording.big_endian);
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
        let marked = |(at, mark, _): &&(usize, &[u8], &str)| {
            start.get(*at..).is_some_and(|rest| rest.starts_with(mark))
        };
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
        let format = self.recording.format;
        match size % format.bytes() as u64 {
            0 => Ok(()),
            over => Err(self.with_guess(
                Error::input(format!("the recording ends {over} byte(s) into a sample"))
                    .note(format!("it is truncated, or its format is not {format}")),
                &format!("to read the whole samples: head -c -{over} FILE | chipwright rx -"),
            )),
        }
    }

    fn refuse_wild_values(&self, samples: &[Complex32]) -> Result<()> {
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
        let advice = "check --format, and the program that wrote the samples";
        Err(if few { error.help(advice) } else { self.with_guess(error, advice) })
    }
}
