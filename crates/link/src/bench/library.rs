//! Peers are loaded at run time, so chipwright needs none of them.

#![allow(unsafe_code)]

use super::batch::Contestant;
use libloading::Library;

/// A peer, or why it is missing.
pub(super) type Loaded = Result<Box<dyn Contestant>, String>;

pub(super) fn open(name: &str, versions: &[&str], package: &str) -> Result<Library, String> {
    let versioned = versions.iter().map(|version| format!("lib{name}.so.{version}").into());
    // SAFETY: these libraries do nothing unusual when they are loaded.
    let load = |file| unsafe { Library::new(file) }.ok();
    let mut files = [libloading::library_filename(name)].into_iter().chain(versioned);
    files
        .find_map(load)
        .ok_or_else(|| format!("its library was not found; Debian has it in {package}"))
}

/// # Safety
/// `T` must be the symbol's type, and must not outlive `library`.
pub(super) unsafe fn symbol<T: Copy>(library: &Library, name: &str) -> Result<T, String> {
    // SAFETY: as the caller promises.
    unsafe { library.get::<T>(name.as_bytes()) }
        .map(|found| *found)
        .map_err(|cause| cause.to_string())
}
