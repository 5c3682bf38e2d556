//! Verilator and the C++ compiler.

use chipwright_base::{
    Error, Result, process,
    program::{COMPILER, Program, VERILATOR},
};
use std::{
    path::{Path, PathBuf},
    sync::OnceLock,
};

pub struct Tools {
    pub verilator: Program,
    pub compiler: Program,
    /// Where Verilator keeps the source of its runtime.
    pub include: PathBuf,
}

impl Tools {
    pub fn get() -> Result<&'static Self> {
        static TOOLS: OnceLock<Result<Tools>> = OnceLock::new();
        TOOLS.get_or_init(Self::find).as_ref().map_err(Error::clone)
    }

    fn find() -> Result<Self> {
        let verilator = VERILATOR.find()?;
        let root = process::run(verilator.command().args(["--getenv", "VERILATOR_ROOT"]))?;
        let include = Path::new(root.trim_end_matches('\n')).join("include");
        Ok(Self { verilator, compiler: COMPILER.find()?, include })
    }
}
