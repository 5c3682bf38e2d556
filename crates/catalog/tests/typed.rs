//! Codes and cores that are made in Rust's types, with no flags.

use chipwright_base::Result;
use chipwright_catalog::{
    Instance, Request, Selection,
    cores::{Core, Custom, Sheet, Stimulus},
};
use chipwright_golden::{
    CodeConfig, Rng,
    codes::{bch, block, cck, conv, crc, interleaver, iterative, polar, repeat},
    params::Arch,
    stream::{Beat, CycleModel},
};
use chipwright_hdl::{any_core, stream::AnyCore};
use rand::Rng as _;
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
    for core in requests.iter().flat_map(|request| request.select().unwrap().cores()) {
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

/// A core that takes bytes, and knows of no code.
struct Appender(crc::Spec);

impl Core for Appender {
    fn circuit(&self) -> AnyCore {
        any_core!(chipwright_hdl::codes::crc::Appender::new(self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.appender_model()
    }

    fn sheet(&self) -> Sheet {
        Sheet { title: "appends a check sequence".into(), ..Sheet::default() }
    }
}

impl Custom for Appender {
    fn frame(&self, _: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        Ok(self.nominal(rng)?.0)
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        Ok((Beat::frame((0..10).map(|_| rng.random_range(0..256_u64))), 80))
    }
}

#[test]
fn a_core_needs_no_code() {
    let core = Instance::of(Appender(crc::Spec::Fcs16), "append_fcs").unwrap();
    assert!(core.origin().is_none());
    assert_eq!(core.timing().unwrap().cycles_per_frame, 12);
    let [(name, verilog), (_, sheet), ..] = core.files(&core.design().unwrap()).unwrap();
    assert_eq!(name, "append_fcs.v");
    assert!(verilog.contains("module append_fcs"));
    assert!(sheet.contains("the program that defines append_fcs"));
    assert!(Instance::of(Appender(crc::Spec::Fcs16), "no name").is_err());
}
