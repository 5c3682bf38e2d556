//! The codes that SUN FSK carries.

use crate::Selection;
use chipwright_base::{Error, Result};
use chipwright_golden::{codes::conv, modems::sun::frame::Coding};

/// The preset that the cores take unless another is named. They are the same for all three.
pub const BOTH_CODES: &str = "sun-switched";

/// What a code and its flags mean to the SUN FSK PHY. It interleaves unless told not to.
pub fn coding(code: &Selection) -> Result<Coding> {
    let has = |coding: &Coding| {
        code.as_spec::<conv::Spec>().is_some_and(|spec| {
            let whole = spec.puncture().is_none() && spec.termination() == conv::Termination::Zero;
            whole && spec.trellis() == coding.code().trellis()
        })
    };
    let Some(coding) = Coding::ALL.into_iter().find(has) else {
        return Err(Error::input(format!("SUN FSK cannot carry {}", code.name))
            .note("its codes are sun-nrnsc and sun-rsc"));
    };
    // The decoder is the same whatever the architecture, and the small one is quick enough.
    let fixed = |(flag, _): &(&str, &str)| !["interleave", "mode", "arch"].contains(flag);
    if let Some((flag, _)) = code.request().flags.iter().find(fixed) {
        return Err(Error::input(format!("--{flag} does not apply to SUN FSK"))
            .note("the standard fixes its codes, but for --interleave=false"));
    }
    let interleaved =
        code.params.text("interleave").is_none() || code.params.switch("interleave")?;
    Ok(Coding { interleaved, ..coding })
}
