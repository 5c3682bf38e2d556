//! The functions of `include/chipwright.h`, which describes them.
//!
//! # Safety
//! Each trusts its caller as any C library does: a pointer is null, or points to what the header says.

#![allow(unsafe_code, clippy::missing_safety_doc)]

mod arguments;
mod boundary;
mod code;
mod cores;
