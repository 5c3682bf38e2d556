//! The design `selftest`.

use super::{
    DesignKind, Order, Promise, TopLevel,
    kind::{baud_rate, tied_high},
};
use crate::{Instance, codes::chain::with_plain_ports, cores::frames};
use chipwright_base::{Error, Result};
use chipwright_boards::Board;
use chipwright_golden::{
    board::selftest::{FRAMES, Round},
    stream::{Beat, Payload},
};
use chipwright_hdl::board::selftest::{Framed, OneLed, SelfTest, Wiring};
use chipwright_hdl::emit;

pub static DESIGN: DesignKind = DesignKind {
    name: "selftest",
    summary: "Runs a code's encoder, noise and decoder on the chip, and reports on LEDs and the UART",
    make: |order, board| Ok(make(order, board)?.0),
};

/// The core for frames of `items`. Gearboxes make its lanes plain and its `tuser` steady, if need be.
fn framed(instance: &Instance, items: usize) -> Result<Framed> {
    let refusal =
        || Error::input(format!("the self-test cannot make the beats of {}", instance.top()));
    let (core, role) = instance.codec().ok_or_else(refusal)?;
    let (lanes, item_bits) =
        (core.lanes(), frames::item_bits(instance.selection().code.as_ref(), role));
    let probe: Vec<u64> = (0..items as u64).map(|index| index * index / 3 % 2).collect();
    let beats = core.pack(&probe, item_bits)?;
    let plain =
        probe.chunks(lanes.input).map(|it| Payload::from_lanes(item_bits, it.iter().copied()));
    let user = beats[0].user;
    let in_order = core.unpack(&[Beat::new(1, true)]).iter().skip(1).all(|&bit| bit == 0);
    if !in_order || !Beat::frame(plain).into_iter().map(|beat| Beat { user, ..beat }).eq(beats) {
        let core = with_plain_ports(instance, item_bits, items)?.ok_or_else(refusal)?;
        return Ok(Framed { core, item_bits, input_lanes: 1, output_lanes: 1, user: 0 });
    }
    Ok(Framed {
        core: core.circuit(),
        item_bits,
        input_lanes: lanes.input,
        output_lanes: lanes.output,
        user,
    })
}

pub(super) fn make(order: &Order, board: &Board) -> Result<(TopLevel, Promise)> {
    let Order { code, phy: None, front_end: None, baud: None } = order else {
        return Err(Error::input("--phy, --front-end and --baud do not apply to selftest"));
    };
    let selection = code.select()?;
    let (encoder, decoder) = (selection.core("encoder")?, selection.core("decoder")?);
    let code = selection.code.as_ref();
    let round = Round::new(code, encoder.codec().map_or(1, |(core, _)| core.lanes().input))?;
    let cores = [framed(&encoder, round.info_bits)?, framed(&decoder, round.coded_bits)?];

    let mut frame_clocks = 2 * (round.info_bits + round.coded_bits);
    for timing in [encoder.timing()?, decoder.timing()?] {
        frame_clocks += (timing.cycles_per_frame + timing.latency) as usize;
    }
    let (baud, divisor) = baud_rate(board, &[115_200, 9_600])?;
    let one_led = board.pins.contains_key("led") && !board.pins.contains_key("led_fail");
    let [pass, fail] = if one_led { ["led"; 2] } else { ["led_pass", "led_fail"] }.map(|led| {
        board.signal(led).map_err(|error| error.note("a board with a single LED calls it `led`"))
    });
    let wiring = Wiring {
        clock_hz: board.clock_hz() as usize,
        divisor,
        pass_active_low: pass?.active_low,
        fail_active_low: fail?.active_low,
    };
    let deadline = 4 * FRAMES * frame_clocks;
    let promise = Promise { line: round.report(), baud, deadline, wiring, one_led };
    let circuit = SelfTest::new(cores, &round, code.quantiser(), deadline, wiring)
        .tying_high(tied_high(board));
    let (design, lights) = match one_led {
        true => (
            emit(&OneLed::new(circuit, wiring), "selftest")?,
            "the LED, which blinks after a failure,",
        ),
        false => (emit(&circuit, "selftest")?, "the pass LED,"),
    };
    let note = format!(
        "A working chip lights {lights} and sends this about once a second at {baud} baud, 8N1:\n  {}\n\
         No bitstream of chipwright's has run on a physical board yet.",
        round.report()
    );
    Ok((TopLevel { design, notes: vec![note] }, promise))
}
