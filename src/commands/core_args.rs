//! `CORE CODE`: one core for one code.

use super::CodeArgs;
use chipwright_base::{Error, Result};
use chipwright_catalog::Instance;

#[derive(clap::Args)]
pub struct CoreArgs {
    /// encoder, decoder, or a core's own name; see `chipwright presets`
    #[arg(value_name = "CORE")]
    pub core: Option<String>,

    /// The name of the top module
    #[arg(long, value_name = "MODULE")]
    name: Option<String>,

    #[command(flatten)]
    code: CodeArgs,
}

impl CoreArgs {
    pub fn instance(&self) -> Result<Instance> {
        let core = self.core.as_deref().ok_or_else(|| {
            Error::input("no core is named").help("name one, as in `decoder --code oqpsk-32-4`")
        })?;
        let instance = self.code.request().core(core)?;
        self.name.as_deref().map_or(Ok(instance.clone()), |name| instance.named(name))
    }
}
