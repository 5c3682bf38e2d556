//! The names of release 0.1, which stay valid. New code uses those that they lead to.

pub mod board {
    pub use crate::board::{BoardSettings as Wishes, Connection as Link};
}

pub mod pcap {
    pub use crate::pcap::LinkType as Link;
}
