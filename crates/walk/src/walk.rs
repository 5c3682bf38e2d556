//! A proof for cores whose schedule does not depend on their data, however long that schedule is.
//!
//! It visits every state of the control logic, under every value of the handshakes and the reset.
//! Of each other bit it keeps only which pairs of values the two copies may hold there. Anything
//! that the real copies can do is among that, so if no output may differ, none ever does.
//!
//! Stages that run independently have too many states between them. So a walk may follow only the
//! control of the stage where the copies part, and take the clock enable as one more input.

use super::copies::{ALIKE, Copies};
use super::frontier::Frontier;
use super::gates::{Bit, Gates};
use std::collections::HashSet;

/// Whose control logic a walk follows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Core,
    Stage,
}

/// The inputs whose every value is tried.
const CONTROLS: [&str; 4] = ["rst", "s_axis_tvalid", "s_axis_tlast", "m_axis_tready"];

/// Whether a walk shows that a core with `switch` at zero and one with it at `value` agree.
pub fn proves(gates: &Gates, switch: &str, value: u64, scope: Scope, seconds: u32) -> bool {
    let (mut controls, mut followed) = (gates.nets_of(&CONTROLS), gates.control());
    if scope == Scope::Stage {
        let mut probe = Copies::new(gates, Vec::new(), &HashSet::new());
        probe.switch(switch, value);
        let enable = gates.clock_enable(&followed);
        followed = gates.stage_of(probe.parting(), followed, enable);
        controls.extend(enable);
    }
    let mut walk = Copies::new(gates, controls, &followed);
    walk.switch(switch, value);
    let (key, mut next, cases) = (followed.len(), walk.power_up(), 1 << walk.controls.len());
    // The first state is the one at power-up. It always gets a reset, and its outputs do not count.
    let mut frontier = Frontier::new(next.clone());
    for _ in 0..walk.budget(seconds) {
        let Some((state, is_first)) = frontier.pop() else { return true };
        walk.load(&state);
        // A flip-flop may stand for an input only while both copies hold the same there.
        if walk.controls.iter().any(|&net| walk.get(Bit::Net(net)) & !ALIKE != 0) {
            return false;
        }
        for inputs in (0..cases).filter(|inputs| !is_first || inputs % 2 == 1) {
            walk.step(&state, inputs, &mut next);
            if (!is_first && walk.outputs_may_differ()) || frontier.is_full() {
                return false;
            }
            frontier.add(next[..key].to_vec(), &next);
        }
    }
    false
}
