//! The names of release 0.1, which stay valid. New code uses those that they lead to.

pub mod board {
    pub use crate::board::{BoardSettings as Wishes, Connection as Link};
}

pub mod pcap {
    pub use crate::pcap::LinkType as Link;
}

#[cfg(test)]
mod tests {
    use crate::{board, pcap};
    use std::any::TypeId;

    #[test]
    fn the_old_names_are_the_new_types() {
        assert_eq!(TypeId::of::<board::Link>(), TypeId::of::<board::Connection>());
        assert_eq!(board::Wishes::default(), board::BoardSettings::default());
        assert_eq!(pcap::Link::Radiotap, pcap::LinkType::Radiotap);
    }
}
