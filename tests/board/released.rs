//! The bytes of the first release's serial protocol.

use chipwright_golden::board::protocol::{self, Tuning, Unwrapper, VERSION, kind};
use chipwright_golden::modems::oqpsk::fixed::reception;
use chipwright_radio::{board::Message, hex};

fn said_by(speaker: &str) -> Vec<u8> {
    let lines = include_str!("../samples/version-1/serial.txt").lines();
    lines
        .filter_map(|line| line.strip_prefix(speaker))
        .flat_map(|it| hex::parse(it).unwrap())
        .collect()
}

#[test]
fn a_conversation_in_version_1_means_what_it_did() {
    let tuning = Tuning { steps: 37_000, power: 15, skew: 2, bandwidth: 11 };
    let tune = [&[VERSION << 4 | kind::TUNE, 2][..], &tuning.to_bytes()].concat();
    let commands = [protocol::wrap(&[VERSION << 4 | kind::HELLO, 1]), protocol::wrap(&tune)];
    assert_eq!(commands.concat(), said_by("host "));

    let mut line = Unwrapper::default();
    let messages = said_by("board ").into_iter().filter_map(|byte| line.push(byte));
    let messages = Vec::from_iter(messages.map(|bytes| Message::parse(&bytes).unwrap().unwrap().0));
    let [Message::Status(greeted), Message::Status(tuned), Message::Record(record, 0)] =
        &messages[..]
    else {
        panic!("{messages:?}")
    };
    assert_eq!((greeted.tag, &*greeted.code, greeted.hz()), (1, "oqpsk-32-4", Some(2405e6)));
    assert_eq!(
        (tuned.tag, tuned.tuning, tuned.hz(), tuned.trouble()),
        (2, tuning, Some(2425e6), None)
    );
    let frame = reception(record, true, 0).unwrap();
    assert_eq!((hex::format(&frame.psdu), frame.lqi), ("02c0db4c17".into(), 255));
}
