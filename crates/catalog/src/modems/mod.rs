//! The registry of PHYs, and a module for each with its cores, data sheets and test frames.

pub mod cck;
mod kind;
pub mod oqpsk;
pub mod oqpsk_subghz;
pub mod sun;
pub mod unb;

pub use kind::PhyKind;
pub(crate) use kind::{BoardSupport, PhyCores};

use crate::CoreKind;

/// The one list of PHYs. The first is the default.
///
/// A PHY has a module of the same name in each crate that serves it. `every_phy![ITEM]` is an array
/// of references to the `ITEM` of each such module beside the caller, so a PHY that lacks a part
/// does not compile. `every_phy![ITEM after FIRST]` starts with `FIRST`.
#[macro_export]
macro_rules! every_phy {
    ($item:ident $(after $first:expr)?) => {
        [
            $($first,)?
            &oqpsk::$item, // IEEE 802.15.4 at 2.4 GHz
            &sun::$item,   // IEEE 802.15.4g SUN FSK
            &unb::$item,   // Ultra-narrowband 4FSK with 4PSK
            &cck::$item,   // IEEE 802.11b
            &oqpsk_subghz::$item, // IEEE 802.15.4 at 780, 868 and 915 MHz
        ]
    };
}

/// Every PHY. The first is the default.
pub static PHYS: &[&PhyKind] = &every_phy![PHY];

/// The PHYs' cores in the order of their names, each with the code that it takes unless the user
/// names one.
pub fn cores() -> Vec<(&'static CoreKind, &'static str)> {
    let of_phy = |phy: &&'static PhyKind| {
        let code = phy.usual_code;
        phy.cores.iter().map(move |&kind| (kind, code))
    };
    let mut cores: Vec<_> = PHYS.iter().flat_map(of_phy).collect();
    cores.sort_by_key(|(kind, _)| kind.name);
    cores
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_phy_has_its_own_name_and_number_and_a_code_that_exists() {
        for (index, phy) in PHYS.iter().enumerate() {
            assert!(crate::Request::named(phy.usual_code).select().is_ok(), "{}", phy.name);
            for other in &PHYS[..index] {
                assert_ne!(phy.name, other.name);
                assert!(phy.number().is_none() || phy.number() != other.number());
            }
        }
    }
}
