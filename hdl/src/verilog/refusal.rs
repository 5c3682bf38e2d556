//! How the back end fails.

/// Why a kernel cannot be translated.
pub type Refusal = String;
