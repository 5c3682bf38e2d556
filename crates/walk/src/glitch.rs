//! A proof for changes whose effect dies out unseen, whatever the core's schedule.
//!
//! Suppose that from any state, one changed clock and then unchanged ones give the outputs of a core that
//! was never changed. Then a run whose first N clocks are changed gives the outputs of one with N - 1,
//! and so, step by step, those of the unchanged core.

use super::copies::{ALIKE, Copies, Pairs};
use super::frontier::Frontier;
use super::gates::Gates;
use std::collections::HashSet;

/// The most flip-flops whose every value is tried.
const MOST_TRIED: usize = 13;

/// Every state within `state` in which the bits at `places` are certain.
fn cases<'a>(state: &'a [Pairs], places: &'a [usize]) -> impl Iterator<Item = Vec<Pairs>> + 'a {
    let count = places.iter().map(|&at| state[at].count_ones() as usize).product();
    (0..count).map(move |mut number: usize| {
        let mut case = state.to_vec();
        for &at in places {
            let pairs =
                Vec::from_iter((0..4).map(|pair| 1 << pair).filter(|pair| state[at] & pair != 0));
            case[at] = pairs[number % pairs.len()];
            number /= pairs.len();
        }
        case
    })
}

/// Whether one clock with `switch` at `value`, and not at zero, is shown never to reach an output.
pub fn dies_out(gates: &Gates, switch: &str, value: u64, seconds: u32) -> bool {
    let mut copies = Copies::new(gates, gates.nets_of(&["rst"]), &HashSet::new());
    copies.switch(switch, value);
    // These decide whether the change acts. Those that no data reaches may also hold its effect up.
    let (causes, control) = (gates.causes(&copies.parting()), gates.control());
    let steering = copies.places(&Vec::from_iter(causes.intersection(&control).copied()));
    if steering.len() > MOST_TRIED {
        return false;
    }
    let causes = copies.places(&Vec::from_iter(causes));
    let at_first = if causes.len() <= MOST_TRIED { &causes } else { &steering };

    let (mut next, mut budget) = (copies.power_up(), copies.budget(seconds));
    let mut frontier = Frontier::new(next.clone());
    while let Some((joined, is_first)) = frontier.pop() {
        copies.switch(switch, if is_first { value } else { 0 });
        for state in cases(&joined, if is_first { at_first } else { &steering }) {
            if budget == 0 || frontier.is_full() {
                return false;
            }
            budget -= 1;
            copies.load(&state);
            for reset in 0..2 {
                copies.step(&state, reset, &mut next);
                if copies.outputs_may_differ() {
                    return false;
                }
                let apart = Vec::from_iter((0..next.len()).filter(|&at| next[at] & !ALIKE != 0));
                if apart.is_empty() {
                    continue;
                }
                // States are kept apart by their steering, and by where the copies may differ.
                frontier.add((Vec::from_iter(steering.iter().map(|&at| next[at])), apart), &next);
            }
        }
    }
    true
}
