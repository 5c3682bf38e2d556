//! `CORE CODE`: one core for one code.

use super::CodeArgs;
use chipwright_base::{Error, Result};
use chipwright_catalog::{Instance, Request, wrappers::Wrapper};

#[derive(clap::Args)]
pub struct CoreArgs {
    /// encoder, decoder, or a core's own name; see `chipwright presets`
    #[arg(value_name = "CORE")]
    pub core: Option<String>,

    /// The name of the top module
    #[arg(long, value_name = "MODULE")]
    pub name: Option<String>,

    /// Make both tdata ports this wide, with tkeep: 8, 16, 32, 64 or 128. Bits are packed, and a soft
    /// value takes a byte
    #[arg(long, value_name = "BITS")]
    bus_bits: Option<usize>,

    #[command(flatten)]
    code: CodeArgs,
}

impl CoreArgs {
    pub fn instance(&self) -> Result<Instance> {
        let core = self.core.as_deref().ok_or_else(|| {
            Error::input("no core is named").help("name one, as in `decoder --code oqpsk-32-4`")
        })?;
        if let Some(wrapper) = Wrapper::named(core) {
            return Err(Error::input(format!(
                "{} has the ports of another project, so only `gen` takes it",
                wrapper.name
            )));
        }
        let mut instance = self.code.request().core(core)?;
        if let Some(name) = &self.name {
            instance = instance.named(name)?;
        }
        match self.bus_bits {
            Some(bits) => instance.on_bus(bits),
            None => Ok(instance),
        }
    }

    /// The wrapper that is named, if it is one.
    pub fn wrapper(&self) -> Result<Option<&'static Wrapper>> {
        let wrapper = self.core.as_deref().and_then(Wrapper::named);
        match wrapper
            .filter(|_| self.bus_bits.is_some() || self.code.request() != Request::default())
        {
            Some(it) => Err(Error::input(format!(
                "{} has a code and ports of its own, and takes only --name",
                it.name
            ))),
            None => Ok(wrapper),
        }
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Level {
    High,
    Low,
}

#[derive(clap::Args)]
pub struct ResetArgs {
    /// The reset's active level. With low, the clock and the reset are called aclk and aresetn
    #[arg(long, value_name = "LEVEL", default_value = "high", ignore_case = true)]
    reset: Level,
}

impl ResetArgs {
    pub fn applied_to(&self, core: Instance) -> Instance {
        if self.reset == Level::Low { core.with_reset_low() } else { core }
    }
}
