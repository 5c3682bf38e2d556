//! IEEE 802.11b. Its multipath receivers lie beside their code, in [`codes::cck`](crate::codes::cck).

use super::PhyKind;
use crate::codes::cck::{EQUALISER, RAKE, STANDARD};

/// Barker spreading and complementary code keying.
pub static PHY: PhyKind =
    PhyKind { name: "cck", usual_code: STANDARD, cores: &[&EQUALISER, &RAKE], board: None };
