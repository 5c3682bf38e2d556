//! `encode` and `decode`: a file or standard input to standard output.

use super::{CodeArgs, Console};
use chipwright_base::{Error, Result};
use chipwright_coding::{BitOrder, Decoding, Encoding, Form, Options, Scale};
use chipwright_golden::engine::Engine;
use std::{
    fs::File,
    io::{self, IsTerminal, Read},
    path::{Path, PathBuf},
};

#[derive(clap::Args)]
pub struct EncodeArgs {
    /// bits, hex or bytes [default: bits]
    #[arg(long, value_name = "FORM")]
    input: Option<Form>,

    /// bits, hex, bytes, or the soft values s8, u8 or f32
    #[arg(long, value_name = "FORM", default_value = "bits")]
    output: Form,

    #[command(flatten)]
    shared: SharedArgs,
}

#[derive(clap::Args)]
pub struct DecodeArgs {
    /// Text: bits (or hard), hex, soft, soft-u8 or wire. Raw: bytes, s8, u8 or f32 [default: bits or
    /// soft, where only one fits]
    #[arg(long, value_name = "FORM")]
    input: Option<Form>,

    /// bits, hex or bytes
    #[arg(long, value_name = "FORM", default_value = "bits")]
    output: Form,

    /// The input's value for a clean 0, which divides every value; or auto to find it [default: 1
    /// for soft, else auto]
    #[arg(long, value_name = "X|auto", allow_negative_numbers = true)]
    scale: Option<Scale>,

    #[command(flatten)]
    shared: SharedArgs,
}

#[derive(clap::Args)]
struct SharedArgs {
    /// The input, or - for standard input
    #[arg(value_name = "FILE", default_value = "-")]
    file: PathBuf,

    /// Message bits in each frame; cuts raw input [default: the code's only length, or one stream]
    #[arg(long, value_name = "N")]
    frame_bits: Option<usize>,

    /// lsb or msb: the bit of a byte that comes first [default: the code's own]
    #[arg(long, value_name = "ORDER")]
    bit_order: Option<BitOrder>,

    /// float, model or rtl
    #[arg(long, default_value = "float")]
    engine: Engine,

    /// Print each frame at once. Otherwise nothing is printed until all the input has proved good,
    /// unless it is a raw stream from a pipe
    #[arg(long)]
    live: bool,

    #[command(flatten)]
    code: CodeArgs,
}

impl SharedArgs {
    fn options(&self, input: Option<Form>, output: Form, console: &Console) -> Options {
        let mut options = Options::new(self.engine);
        (options.input, options.output, options.json) = (input, output, console.is_json());
        (options.frame_bits, options.bit_order) = (self.frame_bits, self.bit_order);
        options
    }

    /// Gives `work` the input, the output, and whether results are to be printed at once.
    fn run<T>(
        &self,
        is_stream: bool,
        console: &mut Console,
        work: impl FnOnce(Box<dyn Read>, &mut Console, bool) -> Result<T>,
    ) -> Result<T> {
        let is_standard = self.file == Path::new("-");
        let (input, path): (Box<dyn Read>, &Path) = if is_standard {
            (Box::new(io::stdin().lock()), Path::new("/dev/stdin"))
        } else {
            let file = File::open(&self.file).map_err(|it| Error::file("read", &self.file, &it))?;
            (Box::new(file), &self.file)
        };
        let may_never_end = is_stream && !path.is_file();
        let outcome = if self.live || may_never_end || (is_standard && io::stdin().is_terminal()) {
            work(input, console.endless(), true)
        } else {
            console.all_or_nothing(|console| work(input, console, false))
        };
        outcome.map_err(|error| if is_standard { error } else { error.at(path.display()) })
    }
}

pub fn encode(args: EncodeArgs, console: &mut Console) -> Result<()> {
    let options = args.shared.options(args.input, args.output, console);
    let encoding = Encoding::new(&args.shared.code.request(), options)?;
    args.shared
        .run(encoding.is_stream(), console, |input, out, live| encoding.run(input, out, live))
}

pub fn decode(args: DecodeArgs, console: &mut Console) -> Result<()> {
    let mut options = args.shared.options(args.input, args.output, console);
    options.scale = args.scale;
    let decoding = Decoding::new(&args.shared.code.request(), options)?;
    let is_stream = decoding.is_stream();
    match args.shared.run(is_stream, console, |input, out, live| decoding.run(input, out, live))? {
        0 => Ok(()),
        failures => Err(Error::check(format!("the decoder flagged {failures} frame(s) as wrong"))
            .help("--json shows which")),
    }
}
