//! Cycle models.

use crate::arguments::Arguments;
use crate::boundary::{array, counted, deliver, free, guarded, object, text};
use chipwright_base::{Error, Result};
use chipwright_catalog::Instance;
use chipwright_golden::stream::{Beat, CycleModel, Payload, UserField};
use std::ffi::{c_char, c_int};

const WORDS: usize = Payload::BITS / 32;

struct Core {
    instance: Instance,
    model: Box<dyn CycleModel>,
    /// The widths of what the core reads of a beat: `tdata` with any `tkeep`, and `tuser`.
    widths: [usize; 2],
}

fn instance(mut arguments: Arguments) -> Result<Instance> {
    let [name] = &std::mem::take(&mut arguments.words)[..] else {
        return Err(Error::input("name one core first, as in \"decoder --code wifi-k7\""));
    };
    // These change only names and the reset's level, so the arguments of `gen` serve as they are.
    arguments.flags.retain(|flag, _| !["name", "reset", "out"].contains(&flag.as_str()));
    let bus_bits = arguments.flags.remove("bus-bits");
    let core = arguments.request().core(name)?;
    if core.core().sides().is_some() {
        return Err(Error::input(format!(
            "{name} has several pairs of streams, and these calls have one"
        )));
    }
    match bus_bits {
        Some(bits) => {
            core.on_bus(bits.parse().map_err(|_| Error::input("--bus-bits takes a number"))?)
        }
        None => Ok(core),
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_core_open(arguments: *const c_char) -> *mut Core {
    guarded(std::ptr::null_mut(), || {
        // SAFETY: the caller's, as in every function here.
        let instance = instance(Arguments::parse(unsafe { text(arguments, "arguments") }?)?)?;
        let design = instance.design()?;
        let [data, keep, user] =
            ["tdata", "tkeep", "tuser"].map(|it| design.bits(&format!("s_axis_{it}")));
        Ok(Box::into_raw(Box::new(Core {
            model: instance.core().model(),
            instance,
            widths: [data + keep, user],
        })))
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_core_close(core: *mut Core) {
    unsafe { free(core) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_core_reset(core: *mut Core) -> c_int {
    counted(|| {
        let core = unsafe { object(core, "core") }?;
        core.model = core.instance.core().model();
        Ok(0)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_core_ready(core: *mut Core) -> c_int {
    counted(|| Ok(unsafe { object(core, "core") }?.model.ready().into()))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_core_output(
    core: *mut Core,
    data: *mut u32,
    user: *mut u64,
    last: *mut c_int,
) -> c_int {
    counted(|| {
        let shown = unsafe { object(core, "core") }?.model.output();
        let beat = shown.unwrap_or_default();
        let words: [u32; WORDS] = std::array::from_fn(|word| beat.data.lane(32, word) as u32);
        unsafe {
            deliver(&words, data, WORDS, "data")?;
            deliver(&[beat.user], user, 1, "user")?;
            deliver(&[beat.last.into()], last, 1, "last")?;
        }
        Ok(shown.is_some().into())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn chipwright_core_clock(
    core: *mut Core,
    valid: c_int,
    data: *const u32,
    user: u64,
    last: c_int,
    sink_ready: c_int,
) -> c_int {
    counted(|| {
        let Core { model, widths: [data_bits, user_bits], .. } = unsafe { object(core, "core") }?;
        let mut accepted = None;
        if valid != 0 && model.ready() {
            let words = unsafe { array(data, WORDS, "data") }?.iter().map(|&word| word.into());
            let (data, user) = (
                Payload::from_lanes(32, words).truncated(*data_bits),
                UserField::new("", *user_bits, "").get(user),
            );
            accepted = Some(Beat { data, user, last: last != 0 });
        }
        model.clock(accepted, sink_ready != 0);
        Ok(0)
    })
}
