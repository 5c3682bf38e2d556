//! 802.11b from end to end: `tx`, a channel, `rx` and tshark, and the receivers' error rates.

use assert_cmd::Command;
use chipwright_catalog::Request;
use chipwright_golden::{Rng, codes::lanes::Simd, engine::Engine, params::Params};
use chipwright_link::{Channel, Noise, Setup};
use chipwright_radio::{
    Complex32,
    phy::{Phy, Settings},
};
use rand::SeedableRng;
use std::{f32::consts::TAU, fs};

/// A data frame to 02:00:00:00:00:01 that holds an ARP request.
const FRAME: &str = "080000000200000000010200000000020200000000031000aaaa030000000806\
                     0001080006040001020000000002c0000202000000000000c0000201";

#[test]
fn a_frame_through_multipath_comes_out_of_the_verilog_and_tshark_dissects_it() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chipwright"));
        command.current_dir(&folder).args(line.split(' ')).assert().success().get_output().clone()
    };
    run(&format!("tx --phy cck --psdu {FRAME} --rate 22e6 --out sent.cf32"));
    let bytes = fs::read(folder.path().join("sent.cf32")).unwrap();
    let parts: Vec<f32> = bytes.as_chunks().0.iter().map(|&it| f32::from_le_bytes(it)).collect();
    let offset = |index: usize| Complex32::cis(TAU * 80e3 / 22e6 * index as f32);
    let sent: Vec<_> = parts
        .chunks(2)
        .enumerate()
        .map(|(i, it)| Complex32::new(it[0], it[1]) * offset(i))
        .collect();
    let rng = &mut Rng::seed_from_u64(1);
    let echoes = Params::default().with("channel", "multipath").with("delay-spread-ns", 100);
    let paths = Channel::from_params(&echoes, 11e6).unwrap().paths(sent.len(), 2.0, rng);
    let mut heard = paths.apply(&sent);
    Noise::new(rng, Simd::best()).add_to(&mut heard, 0.05);
    let bytes: Vec<u8> =
        heard.iter().flat_map(|it| [it.re, it.im]).flat_map(f32::to_le_bytes).collect();
    fs::write(folder.path().join("heard.cf32"), bytes).unwrap();

    let output = run("rx heard.cf32 --phy cck --rate 22e6 --engine rtl --pcap out.pcap");
    assert!(String::from_utf8_lossy(&output.stderr).contains("decoded in Verilog"));
    let fields = "-r out.pcap -o wlan.check_checksum:TRUE -T fields -e wlan.da -e arp.dst.proto_ipv4 -e wlan.fcs.status";
    let tshark = Command::new("tshark").current_dir(&folder).args(fields.split(' ')).assert();
    tshark.success().stdout("02:00:00:00:00:01\t192.0.2.1\t1\n");
}

#[test]
fn every_rate_and_preamble_comes_back_from_a_stream_in_pieces() {
    let open = |code: &str, flags: Params| {
        let settings = Settings { code: Request::named(code), engine: Engine::Model, flags };
        Phy::named("cck").unwrap().open(&settings).unwrap()
    };
    let (mut stream, mut sent) = (Vec::new(), Vec::new());
    for (name, plcp, bytes) in [
        ("barker-1", "long", 1),
        ("barker-2", "long", 30),
        ("barker-2", "short", 31),
        ("cck-5.5", "long", 100),
        ("cck-5.5", "short", 1),
        ("cck-11", "long", 4091),
        ("cck-11", "short", 1022),
    ] {
        let flags = Params::default().with("plcp", plcp);
        let modem = match name.strip_prefix("barker-") {
            Some(rate) => open("cck-11", flags.with("barker", rate)),
            None => open(name, flags),
        };
        let payload: Vec<u8> = (0..bytes).map(|index: usize| (index * 37) as u8).collect();
        let burst = modem.transmitter().unwrap().transmit(&payload, 22e6).unwrap();
        // A short interframe space is 10 µs.
        stream.extend([Complex32::ZERO; 220]);
        sent.push((name, burst.psdu, stream.len() as u64));
        stream.extend(burst.samples);
    }
    let mut receiver = open("cck-11", Params::default()).receiver().unwrap();
    let mut frames: Vec<_> = stream.chunks(777).flat_map(|it| receiver.push(it).unwrap()).collect();
    frames.extend(receiver.finish().unwrap());
    assert_eq!(frames.len(), sent.len());
    for (frame, (name, psdu, start)) in frames.iter().zip(sent) {
        assert!(frame.fcs_ok && frame.code == name && frame.psdu == psdu, "{name}");
        assert!(frame.sample.abs_diff(start) < 8, "{name}");
    }
}

/// The wrong bits of each of 64 × `batches` frames.
fn errors(engine: Engine, flags: &[(&str, &str)], esn0_db: f64, batches: u64) -> Vec<u32> {
    let setup = Setup { engine, ..Setup::new(Request::named("cck-11")) }.with("phy", "cck");
    let setup = flags.iter().fold(setup, |setup, (flag, value)| setup.with(flag, value));
    let mut trial = setup.link().unwrap().trial().unwrap();
    (0..batches)
        .flat_map(|seed| trial.run(esn0_db, Rng::seed_from_u64(seed), 64).unwrap())
        .collect()
}

fn lost(errors: &[u32]) -> f64 {
    errors.iter().filter(|&&wrong| wrong > 0).count() as f64 / errors.len() as f64
}

fn echoing(receiver: &str) -> [(&str, &str); 4] {
    [
        ("sync", "known"),
        ("channel", "multipath"),
        ("delay-spread-ns", "150"),
        ("receiver", receiver),
    ]
}

#[test]
fn packet_errors_in_noise_are_near_the_union_bound() {
    // 64 words, each with 24 neighbours 4 bits away and 16 that are 6 away: 0.128 at 5.5 dB.
    for sync in ["known", "search"] {
        let rate = lost(&errors(Engine::Float, &[("sync", sync)], 5.5, 8));
        assert!((0.07..0.2).contains(&rate), "{sync}: {rate}");
    }
}

#[test]
fn each_kind_of_cancellation_helps_and_fixed_point_costs_little() {
    let rate = |engine, receiver, db| lost(&errors(engine, &echoing(receiver), db, 8));
    let [rake, isi, both] =
        ["rake", "rake-isi", "rake-isi-ici"].map(|it| rate(Engine::Float, it, 30.0));
    assert!(
        rake > isi && isi > both && rate(Engine::Float, "isi-ici", 30.0) < isi,
        "{rake} {isi} {both}"
    );
    for receiver in ["rake", "rake-isi", "isi-ici", "rake-isi-ici"] {
        let (model, float) =
            (rate(Engine::Model, receiver, 10.2), rate(Engine::Float, receiver, 10.0));
        assert!(model <= float + 0.01, "{receiver}: {model} against {float}");
    }
}

#[test]
fn the_receiver_cores_make_the_models_errors() {
    for receiver in ["rake", "rake-isi", "rake-isi-ici"] {
        let [rtl, model] =
            [Engine::Rtl, Engine::Model].map(|it| errors(it, &echoing(receiver), 9.0, 1));
        assert!(rtl == model && (0.05..0.95).contains(&lost(&rtl)), "{receiver}");
    }
}
