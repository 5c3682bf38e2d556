//! What the user named for a link.

use chipwright_base::Result;
use chipwright_catalog::{Request, Selection};
use chipwright_golden::{codes::lanes::Simd, engine::Engine, params::Params};

/// A link as the user named it, on the command line or in an experiment file.
#[derive(Clone, Debug)]
pub struct Setup {
    /// The code.
    pub code: Request,
    /// What decodes.
    pub engine: Engine,
    /// Payload bits in a frame, if not the code's usual number.
    pub frame_bits: Option<usize>,
    /// Values of [`flags`](Self::flags).
    pub params: Params,
    /// The instruction set.
    pub simd: Simd,
}

impl Setup {
    /// `code` with its `model` decoder in AWGN.
    pub fn new(code: Request) -> Self {
        let params = Params::default();
        Self { code, engine: Engine::Model, frame_bits: None, params, simd: Simd::best() }
    }

    /// The same setup with one of its [`flags`](Self::flags) set.
    #[must_use]
    pub fn with(self, flag: &str, value: impl ToString) -> Self {
        Self { params: self.params.with(flag, value), ..self }
    }

    /// The code, told of the frames' length if it needs that, and named with the user's flags.
    pub fn select(&self) -> Result<Selection> {
        let mut selection = self.code.select()?;
        let bits = self.frame_bits.unwrap_or_else(|| selection.code.default_frame_bits());
        if let Some((flag, value)) = selection.code.length_flag(bits) {
            selection = self.code.clone().with(flag, value).select()?;
        }
        for (flag, value) in self.code.flags.iter() {
            selection.name += &format!(" {flag}={value}");
        }
        Ok(selection)
    }
}
