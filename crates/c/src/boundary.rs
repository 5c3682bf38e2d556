//! What crosses between C and Rust: pointers, counts and failures.

use chipwright_base::{Error, Result};
use chipwright_catalog::respell;
use std::{
    cell::RefCell,
    ffi::{CStr, CString, c_char, c_int},
    panic::{AssertUnwindSafe, catch_unwind},
};

thread_local! {
    static LATEST: RefCell<CString> = RefCell::default();
}

#[unsafe(no_mangle)]
extern "C" fn chipwright_error() -> *const c_char {
    LATEST.with_borrow(|text| text.as_ptr())
}

/// What `work` gives, or `failure` if it fails or panics.
pub fn guarded<T>(failure: T, work: impl FnOnce() -> Result<T>) -> T {
    let outcome = catch_unwind(AssertUnwindSafe(work));
    outcome
        .unwrap_or_else(|_| Err(Error::tool("chipwright has a bug, which standard error names")))
        .unwrap_or_else(|error| {
            let text = respell(&error.to_string());
            LATEST.set(CString::new(text.replace('\0', " ")).unwrap_or_default());
            failure
        })
}

/// The count that `work` gives, or -1.
pub fn counted(work: impl FnOnce() -> Result<usize>) -> c_int {
    guarded(-1, || {
        c_int::try_from(work()?).map_err(|_| Error::input("the result does not fit an int"))
    })
}

fn null(name: &str) -> Error {
    Error::input(format!("{name} is NULL"))
}

pub fn size(count: c_int, name: &str) -> Result<usize> {
    usize::try_from(count).map_err(|_| Error::input(format!("{name} is negative")))
}

pub unsafe fn object<'a, T>(pointer: *mut T, name: &str) -> Result<&'a mut T> {
    // SAFETY: the caller's.
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

pub unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str> {
    // SAFETY: the caller's.
    let text = (!pointer.is_null())
        .then(|| unsafe { CStr::from_ptr(pointer) })
        .ok_or_else(|| null(name))?;
    text.to_str().map_err(|_| Error::input(format!("{name} is not UTF-8")))
}

pub unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    // SAFETY: the caller's.
    (!pointer.is_null())
        .then(|| unsafe { std::slice::from_raw_parts(pointer, count) })
        .ok_or_else(|| null(name))
}

/// Writes `values` to `pointer`, if its `room` holds them.
pub unsafe fn deliver<T: Copy>(
    values: &[T],
    pointer: *mut T,
    room: usize,
    name: &str,
) -> Result<()> {
    if pointer.is_null() {
        return Err(null(name));
    } else if values.len() > room {
        return Err(Error::input(format!(
            "{name} needs room for {}, and has {room}",
            values.len()
        )));
    }
    // SAFETY: the caller's, and there is room.
    unsafe { pointer.copy_from_nonoverlapping(values.as_ptr(), values.len()) };
    Ok(())
}

pub unsafe fn free<T>(pointer: *mut T) {
    guarded((), || {
        // SAFETY: the caller's. It came from `Box::into_raw`.
        drop((!pointer.is_null()).then(|| unsafe { Box::from_raw(pointer) }));
        Ok(())
    });
}
