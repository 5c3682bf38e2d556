//! The names of release 0.1, which stay valid. New code uses those that they lead to.

pub mod root {
    pub use crate::{LINK_KINDS as MODEMS, LinkKind as Modem};
}

pub mod experiment {
    pub use crate::experiment::Simulator as Lab;
}

#[cfg(test)]
mod tests {
    use crate::experiment::{Lab, Simulator};
    use std::any::TypeId;

    #[test]
    fn the_old_names_stay() {
        let name = |modem: &&crate::Modem| modem.name;
        let names: Vec<&str> = crate::MODEMS.iter().map(name).collect();
        assert_eq!(names[..5], ["bpsk", "oqpsk", "sun-fsk", "unb", "cck"]);
        assert_eq!(TypeId::of::<Lab<'static>>(), TypeId::of::<Simulator<'static>>());
    }
}
