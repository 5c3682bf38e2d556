//! A proof for cores whose schedule does not depend on their data, however long that schedule is.
//!
//! It visits every state of the control logic, under every value of the handshakes and the reset.
//! Of each other bit it keeps only which pairs of values the two copies may hold there. Anything
//! that the real copies can do is among that, so if no output may differ, none ever does.
//!
//! Stages that run independently have too many states between them. So a walk may follow only the
//! control of the stage where the copies part, and take the clock enable as one more input.

use super::copies::{ALIKE, Copies, MOST_BYTES, Pairs, join};
use super::gates::{Bit, Gates};
use std::collections::{HashMap, HashSet, VecDeque};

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
    // State 0 is the one at power-up. It always gets a reset, and its outputs do not count.
    let (mut states, mut waiting) = (vec![(next.clone(), true)], VecDeque::from([0]));
    let mut known: HashMap<Vec<Pairs>, usize> = HashMap::new();
    for _ in 0..walk.budget(seconds) {
        let Some(index) = waiting.pop_front() else { return true };
        states[index].1 = false;
        let state = states[index].0.clone();
        walk.load(&state);
        // A flip-flop may stand for an input only while both copies hold the same there.
        if walk.controls.iter().any(|&net| walk.get(Bit::Net(net)) & !ALIKE != 0) {
            return false;
        }
        for inputs in (0..cases).filter(|inputs| index > 0 || inputs % 2 == 1) {
            walk.step(&state, inputs, &mut next);
            if (index > 0 && walk.outputs_may_differ()) || states.len() * next.len() > MOST_BYTES {
                return false;
            }
            let target = known.get(&next[..key]).copied().unwrap_or_else(|| {
                states.push((vec![0; next.len()], false));
                known.insert(next[..key].to_vec(), states.len() - 1);
                states.len() - 1
            });
            let (joined, queued) = &mut states[target];
            if join(joined, &next) && !std::mem::replace(queued, true) {
                waiting.push_back(target);
            }
        }
    }
    false
}
