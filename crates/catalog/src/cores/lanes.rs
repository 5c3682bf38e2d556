//! Finds out how an encoder or a decoder lays out its items.

use super::Codec;
use chipwright_base::Result;
use chipwright_golden::stream::{Beat, Payload, Port};

/// How `codec` lays out a frame of `count` items, if it is in plain lanes with a steady `tuser`.
pub fn input_of(
    codec: &dyn Codec,
    item_bits: usize,
    count: usize,
) -> Result<Option<(Port, [u64; 2])>> {
    let probe: Vec<u64> = (0..count as u64).map(|index| index * index / 3 % 2).collect();
    let beats = codec.pack(&probe, item_bits)?;
    let (steady, last) = (beats[0].user, beats[beats.len() - 1].user);
    let fits = |port: &Port| {
        let plain = Beat::frame(probe.chunks(port.lanes).map(|items| port.pack(items)));
        let with_user = |beat: Beat| Beat { user: if beat.last { last } else { steady }, ..beat };
        plain.into_iter().map(with_user).eq(beats.iter().copied())
    };
    let ports = [codec.top_lane_first(), !codec.top_lane_first()]
        .map(|top| Port::new(item_bits, codec.lanes().input, top));
    Ok(ports.into_iter().find(fits).map(|port| (port, [steady, last])))
}

/// How `codec` lays out results of `item_bits`.
pub fn output_of(codec: &dyn Codec, item_bits: usize) -> Port {
    let lowest = Beat::new(Payload::from_lanes(item_bits, [u64::MAX]), true);
    Port::new(item_bits, codec.lanes().output, codec.unpack(&[lowest]).first() == Some(&0))
}
