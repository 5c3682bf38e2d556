//! `--phy`, and the flags of every registered PHY.

use super::CodeArgs;
use super::flags::{Flags, Registry, arg_of};
use chipwright_base::Result;
use chipwright_golden::{engine::Engine, params::Flag};
use chipwright_radio::phy::{Modem, PHYS, Phy, Settings};
use clap::{Arg, Args};

/// A PHY, its engine and its code.
#[derive(Args)]
pub struct PhyArgs {
    #[arg(long, default_value = PHYS[0].name, help = phy_help())]
    phy: String,

    /// float, model or rtl
    #[arg(long, default_value = "float")]
    engine: Engine,

    #[command(flatten)]
    flags: PhyFlags,

    #[command(flatten)]
    code: CodeArgs,
}

impl PhyArgs {
    pub fn modem(&self) -> Result<Box<dyn Modem>> {
        let settings = Settings {
            code: self.code.request(),
            engine: self.engine,
            flags: self.flags.0.clone(),
        };
        Phy::named(&self.phy)?.open(&settings)
    }
}

fn phy_help() -> String {
    let names: Vec<&str> = PHYS.iter().map(|phy| phy.name).collect();
    format!("The physical layer: {}", names.join(", "))
}

/// The PHYs' flags alone, for a command with its own `--phy`.
pub type PhyFlags = Flags<Phys>;

pub struct Phys;

impl Registry for Phys {
    fn args() -> Vec<Arg> {
        let mut flags: Vec<&Flag> = PHYS.iter().flat_map(|phy| phy.flags).collect();
        flags.sort_by_key(|flag| flag.name);
        flags.dedup_by_key(|flag| flag.name);
        flags.into_iter().map(arg_of).collect()
    }
}
