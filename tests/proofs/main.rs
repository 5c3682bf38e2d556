//! Formal proofs of the emitted Verilog, for all time. Each `.sv` file says what it proves.

mod sby;

use chipwright_catalog::Request;
use chipwright_hdl::stream::{Blocks, Crossing, Fifo, FrameQueue, Narrow, Slice, Widen};
use sby::{Proof, verilog};

#[test]
fn the_slice_loses_and_repeats_nothing() {
    Proof {
        verilog: verilog(&Slice::new(2, 0)),
        properties: include_str!("queue.sv"),
        defines: "-DCAPACITY=2 -DLATENCY=1",
        breakages: &[
            ("spare_valid <= 1'b1;", "spare_valid <= 1'b0;"),
            ("if (m_axis_tready | !shown_valid)", "if (1'b1)"),
        ],
        ..Proof::default()
    }
    .holds();
}

#[test]
fn the_fifo_loses_and_repeats_nothing() {
    Proof {
        verilog: verilog(&Fifo::new(2, 0, 4)),
        properties: include_str!("queue.sv"),
        defines: "-DCAPACITY=4 -DLATENCY=2",
        breakages: &[("oldest <= oldest + 2'd1;", "oldest <= oldest + {1'b0, shown};")],
        ..Proof::default()
    }
    .holds();
}

#[test]
fn the_frame_queue_gives_whole_frames_or_reports_them_dropped() {
    Proof {
        verilog: verilog(&FrameQueue::new(1, 0, 3)),
        properties: include_str!("frames.sv"),
        defines: "-DBEATS=3",
        breakages: &[("spoiled <= !s_axis_tlast;", "spoiled <= 1'b0;")],
        ..Proof::default()
    }
    .holds();
}

#[test]
fn narrowing_sends_each_part_once() {
    Proof {
        verilog: verilog(&Narrow::new(1, 3, 0)),
        properties: include_str!("narrow.sv"),
        breakages: &[("m_axis_tready & final_part", "m_axis_tready")],
        ..Proof::default()
    }
    .holds();
}

#[test]
fn widening_keeps_each_part_in_its_place() {
    Proof {
        verilog: verilog(&Widen::new(1, 3, 0)),
        properties: include_str!("widen.sv"),
        breakages: &[("moves & !filling", "moves")],
        ..Proof::default()
    }
    .holds();
}

#[test]
fn blocks_pass_each_beat_once() {
    Proof {
        verilog: verilog(&Blocks::new(2, 3)),
        properties: include_str!("blocks.sv"),
        breakages: &[("(filling | s_axis_tlast)", "s_axis_tlast")],
        ..Proof::default()
    }
    .holds();
}

/// Proves the crossing of `depth` at both its rates.
fn crossing_holds(depth: usize, defines: &str, breakage: (&str, &str)) {
    for crossing in [Crossing::new(1, 0, depth).at_half_rate(), Crossing::new(1, 0, depth)] {
        Proof {
            verilog: verilog(&crossing),
            properties: include_str!("crossing.sv"),
            defines,
            two_clocks: true,
            breakages: &[breakage],
            ..Proof::default()
        }
        .holds();
    }
}

#[test]
fn the_clock_crossing_loses_and_repeats_nothing() {
    crossing_holds(2, "-DTOP=1", ("~other_near", "other_near ^ 2'd2"));
}

#[test]
#[ignore = "takes the solver minutes"]
fn sweep_a_deeper_clock_crossing_loses_and_repeats_nothing() {
    crossing_holds(4, "-DTOP=2 -DPOINTERS", ("other_near ^ 3'd6", "other_near ^ 3'd4"));
    crossing_holds(4, "-DTOP=2 -DLEMMAS", ("<= memory_words[", "<= ~memory_words["));
}

#[test]
fn a_viterbi_decoders_metrics_never_overflow() {
    let flags = [("k", "3"), ("poly", "0o7,0o5"), ("soft-bits", "2"), ("traceback", "3")];
    let request = flags.into_iter().fold(Request::named("conv"), |it, (k, v)| it.with(k, v));
    let probe = |state: usize| {
        let net = |name: &str| format!("\\dut.u_viterbi.u_parallel_0.u_acs_{state}.{name} ");
        let nets =
            [("best", 5), ("gap", 5), ("even_cost", 3), ("odd_cost", 3), ("step", 1), ("free", 1)];
        let declare = |(name, bits)| format!("(* hierconn *) wire [{bits} - 1:0] {};\n", net(name));
        let each =
            ["best", "even_cost", "odd_cost"].map(|it| format!("{it}[{state}] = {}", net(it)));
        let shared = format!("assign step = {}, free = {};\n", net("step"), net("free"));
        nets.map(declare).concat()
            + &format!("assign {}, odd_wins[{state}] = {}[4];\n", each.join(", "), net("gap"))
            + if state == 0 { &shared } else { "" }
    };
    Proof {
        verilog: verilog(&request.core("viterbi").unwrap().core().circuit()),
        properties: include_str!("metrics.sv"),
        probes: (0..4).map(probe).collect(),
        // Metrics of one bit fewer.
        breakages: &[("gap = via_odd - via_even;", "gap = $signed(via_odd[3:0] - via_even[3:0]);")],
        ..Proof::default()
    }
    .holds();
}
