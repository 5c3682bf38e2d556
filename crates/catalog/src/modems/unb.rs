//! Miclea's ultra-narrowband link. Only its code has cores.

use super::PhyKind;

/// Ultra-narrowband 4FSK with 4PSK.
pub static PHY: PhyKind =
    PhyKind { name: "unb", usual_code: "polar-256-64", cores: &[], board: None };
