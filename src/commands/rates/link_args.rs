//! The codes, engines and channel of a comparison.

use crate::commands::code_args::CodeFlags;
use crate::commands::flags::{Flags, Registry, arg_of};
use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_golden::{codes::lanes::Simd, engine::Engine, params::Params};
use chipwright_link::{Link, Setup};
use clap::{Arg, Args};

#[derive(Args)]
pub struct LinkArgs {
    /// float, model or rtl; several draw a curve each
    #[arg(long, default_value = "model", value_delimiter = ',')]
    engine: Vec<Engine>,

    /// Payload bits in a frame [default: 160, or the code's block]
    #[arg(long, value_name = "N")]
    frame_bits: Option<usize>,

    /// avx512, avx2, neon or scalar; all give the same counts [default: the fastest]
    #[arg(long, value_name = "SET")]
    simd: Option<Simd>,

    #[command(flatten)]
    link_flags: Flags<Links>,

    /// A preset, a family or a code file; several draw a curve each
    #[arg(long, value_name = "NAME", help_heading = "Code")]
    code: Vec<String>,

    #[command(flatten)]
    code_flags: CodeFlags,
}

impl LinkArgs {
    /// A link for each code on each engine.
    pub fn links(&self) -> Result<Vec<Box<dyn Link>>> {
        let mut links = Vec::new();
        for code in self.requests()? {
            for &engine in &self.engine {
                let (code, params) = (code.clone(), self.link_flags.0.clone());
                let simd = self.simd.unwrap_or_else(Simd::best);
                links.push(
                    Setup { code, engine, frame_bits: self.frame_bits, params, simd }.link()?,
                );
            }
        }
        Ok(links)
    }

    /// The flags of the channel and the modem.
    pub fn flags(&self) -> &Params {
        &self.link_flags.0
    }

    /// Among several codes, a flag goes to those whose family has it.
    fn requests(&self) -> Result<Vec<Request>> {
        let flags = &self.code_flags.0;
        if self.code.len() < 2 {
            return Ok(vec![Request { code: self.code.first().cloned(), flags: flags.clone() }]);
        }
        let mut requests = Vec::new();
        for name in &self.code {
            let family = Request::named(name).family()?;
            let own = flags.iter().filter(|(flag, _)| family.flag(flag).is_some());
            requests
                .push(own.fold(Request::named(name), |code, (flag, value)| code.with(flag, value)));
        }
        match flags.iter().find(|(flag, _)| requests.iter().all(|r| r.flags.text(flag).is_none())) {
            Some((flag, _)) => {
                Err(Error::input(format!("--{flag} applies to none of these codes")))
            }
            None => Ok(requests),
        }
    }
}

/// The flags of every channel and modem.
struct Links;

impl Registry for Links {
    fn args() -> Vec<Arg> {
        let signed = |arg: Arg| {
            let takes_value = !arg.is_require_equals_set();
            arg.allow_negative_numbers(takes_value).help_heading("Channel")
        };
        Setup::flags().map(arg_of).map(signed).collect()
    }
}
