//! Turns a crash of simulated code into an error message and the status of a broken tool.
//!
//! A design runs in this process, and memory that it spoils may bring down any thread at any later
//! time. So the handler serves the whole process, from the moment that the first design is loaded.

#![allow(unsafe_code)]

use chipwright_base::ErrorKind;
use std::{ffi::c_int, sync::Once};

const SIGNALS: [(c_int, &str); 6] = [
    (libc::SIGSEGV, "a segmentation fault or a stack overflow"),
    (libc::SIGBUS, "a bus error"),
    (libc::SIGABRT, "an abort"),
    (libc::SIGILL, "an illegal instruction"),
    (libc::SIGFPE, "an arithmetic fault"),
    (libc::SIGTRAP, "a trap"),
];

const ADVICE: &str = "
  note: the Verilog runs as machine code, which Verilator and the C++ compiler made from it
  help: try another release of either, named in CHIPWRIGHT_VERILATOR or CXX
";

extern "C" fn report(signal: c_int) {
    let cause = SIGNALS.iter().find(|it| it.0 == signal).map_or("a signal", |it| it.1);
    for part in ["error: the simulation crashed with ", cause, ADVICE] {
        // SAFETY: the bytes are static, and a signal's handler may call `write`.
        unsafe { libc::write(libc::STDERR_FILENO, part.as_ptr().cast(), part.len()) };
    }
    // SAFETY: it may call `_exit` too, which runs nothing that could rely on spoilt memory.
    unsafe { libc::_exit(ErrorKind::Tool as c_int) }
}

/// Installs the handler, once.
pub(super) fn report_from_now_on() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        // SAFETY: all zeros is an action with an empty mask, and `report` has a handler's type.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            action.sa_sigaction = report as extern "C" fn(c_int) as usize;
            // Rust gives each thread a spare stack, on which the handler outlives an overflow.
            action.sa_flags = libc::SA_ONSTACK;
            for (signal, _) in SIGNALS {
                libc::sigaction(signal, &action, std::ptr::null_mut());
            }
        }
    });
}
