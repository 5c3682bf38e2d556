//! The names of release 0.1, which stay valid. New code uses those that they lead to.

pub use crate::{LINK_KINDS as MODEMS, LinkKind as Modem};
