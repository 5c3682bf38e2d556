//! Codes and cores that are made in Rust's types, with no flags.

use chipwright_catalog::{
    Instance, Request, Selection,
    codes::{crc::Appender, crc::Checker, interleaver::Interleaver},
    modems::{oqpsk, sun},
    preset_cores,
};
use chipwright_cosim::{Options, Script, check};
use chipwright_golden::{
    CodeConfig,
    codes::{bch, block, cck, conv, crc, interleaver, iterative, polar, repeat},
    params::Arch,
};
use std::fmt::Debug;

/// `config` is the code of `request`, and so is its own text.
fn assert_same<C: CodeConfig<Spec: Debug>>(config: &C, request: Request) {
    let shown = |selection: &Selection| format!("{:?}", selection.spec::<C::Spec>());
    let typed = Selection::of(config).unwrap();
    assert_eq!(shown(&typed), shown(&request.select().unwrap()));
    assert!(typed.params.iter().all(|(name, _)| typed.family.flag(name).is_some()));
    assert_eq!(shown(&typed), shown(&Selection::new(typed.family, typed.params.clone()).unwrap()));
}

#[test]
fn a_new_config_has_the_defaults_of_the_flags() {
    let named = Request::named;
    assert_same(&bch::Config::new(255, 63), named("bch-255-63"));
    assert_same(&bch::Config::correcting(255, 30), named("bch-255-63"));
    assert_same(&block::Config::new(block::oqpsk_32_4()), named("oqpsk-32-4"));
    assert_same(&cck::Config::new(4), named("cck-5.5"));
    assert_same(&conv::Config::new([0o133, 0o171]), named("wifi-k7"));
    assert_same(&crc::Spec::Fcs32, named("fcs-32"));
    assert_same(&interleaver::Config::new(256, 4), named("interleave-4-256"));
    assert_same(&iterative::Config::default(), named("oqpsk-iterative"));
    assert_same(&polar::Config::new(256, 64), named("polar-256-64"));
    assert_same(&repeat::Config::new(4), named("repeat-4"));
}

#[test]
fn fields_mean_what_their_flags_do() {
    let mut ccsds = conv::Config::new([0o171, 0o133]);
    ccsds.invert = vec![false, true];
    ccsds.puncture = Some(conv::Puncture::new(&[[1, 0], [1, 1]]).unwrap());
    assert_same(&ccsds, Request::named("ccsds-k7").with("puncture", "10,11"));

    let encoder =
        |name| conv::Variant::Encoder(conv::Spec::preset(name).unwrap().trellis().clone());
    let mut sun = conv::Config::new([0o13, 0o17]);
    sun.modes = vec![encoder("sun-nrnsc"), encoder("sun-rsc")];
    sun.arch = Some(Arch::Small);
    assert_same(&sun, Request::named("sun-switched"));

    let mut listed = polar::Config::new(256, 64);
    listed.list = 4;
    listed.design_snr = Some(1.5);
    assert_same(&listed, Request::named("polar-256-64").with("list", 4).with("design-snr", 1.5));
}

#[test]
fn an_error_names_a_field_or_a_flag_as_the_user_did() {
    let mut config = repeat::Config::new(4);
    config.soft_bits = 9;
    let typed = repeat::Spec::new(config).unwrap_err().to_string();
    assert_eq!(typed, "`soft_bits` must be a whole number from 1 to 8, not 9");
    for text in ["9", "nine"] {
        let error = Request::named("repeat-4").with("soft-bits", text).select().err().unwrap();
        let expected = format!("--soft-bits must be a whole number from 1 to 8, not {text:?}");
        assert_eq!(error.to_string(), expected);
    }
    let errors = [
        bch::Spec::new(bch::Config::new(255, 64)).unwrap_err(),
        conv::Spec::new(conv::Config::new([0o133])).unwrap_err(),
        polar::Spec::new(polar::Config::freezing(32, [0, 32])).unwrap_err(),
    ];
    for error in errors.map(|error| error.to_string()) {
        assert!(error.contains('`') && !error.contains("--"), "{error}");
    }
}

#[test]
fn the_fields_of_tuser_fill_its_port() {
    let named = Request::named;
    let requests = [
        named("bch").with("n", 31).with("correct", 4),
        named("bpsk-15-1"),
        named("fcs-16"),
        named("oqpsk-iterative"),
        named("polar").with("n", 32).with("info", 16),
        named("polar").with("n", 32).with("info", 16).with("crc", "crc6"),
        named("sun-switched").with("interleave", true),
        named("wifi-k7-multirate").with("arch", "small"),
    ];
    let presets = preset_cores().unwrap().into_iter().map(|(_, core)| core);
    let coded_radio = named("tbc-8").core("oqpsk-tx").unwrap();
    let cores = requests.iter().flat_map(|request| request.select().unwrap().cores());
    for core in cores.chain(presets).chain([coded_radio]) {
        let design = core.design().unwrap();
        for port in ["s_axis_tuser", "m_axis_tuser"] {
            let width = core.fields(port).iter().fold(0, |low, field| {
                assert_eq!(field.low, low);
                low + field.bits
            });
            assert_eq!(width, design.bits(port), "{port} of {}", core.command_line());
        }
    }
}

#[test]
fn a_core_needs_no_code() {
    let cores = [
        Instance::of(Appender::new(crc::Spec::Fcs16), "append_fcs"),
        Instance::of(Checker::new(crc::Spec::Fcs32), "check_fcs"),
        Instance::of(Interleaver::new(64, 3, 5).unwrap(), "turn"),
        Instance::of(
            oqpsk::Transmitter::new(oqpsk::Radio::standard(Arch::Fast)).unwrap(),
            "zigbee_tx",
        ),
    ];
    for core in cores.map(Result::unwrap) {
        assert!(core.origin().is_none());
        let [(name, verilog), (_, sheet), ..] = core.files(&core.design().unwrap()).unwrap();
        assert_eq!(name, core.top() + ".v");
        assert!(verilog.contains(&format!("module {} (", core.top())));
        assert!(sheet.contains(&format!("the program that defines {}", core.top())));
        let options = Options { script: Script { frames: Script::ROUND, seed: 1 }, wave: None };
        let report = check(&core.library().unwrap(), &core, &options).unwrap();
        assert!(report.mismatch.is_none() && report.beats > 0, "{}", core.top());
    }
    assert!(Instance::of(sun::Receiver::default(), "no name").is_err());
    for (bits, rows, columns) in
        [(0, 2, 2), (65, 2, 2), (8, 1, 9), (8, 257, 256), (8, usize::MAX, 2)]
    {
        assert!(Interleaver::new(bits, rows, columns).is_err());
    }
}
