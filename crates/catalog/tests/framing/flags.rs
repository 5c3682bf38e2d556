//! Flags, configurations and refusals.

use crate::{code, select};
use chipwright_catalog::Selection;
use chipwright_golden::{
    CodeConfig,
    codes::{crc, forney, length, nrzm, scrambler},
};
use std::fmt::Debug;

/// `config` is the code that `words` name, and so is its own text.
fn assert_same<C: CodeConfig<Spec: Debug>>(config: &C, words: &str) {
    let shown = |selection: &Selection| format!("{:?}", selection.spec::<C::Spec>());
    let typed = Selection::of(config).unwrap();
    assert_eq!(shown(&typed), shown(&code(words)));
    assert!(typed.params.iter().all(|(name, _)| typed.family.flag(name).is_some()));
    assert_eq!(shown(&typed), shown(&Selection::new(typed.family, typed.params.clone()).unwrap()));
}

#[test]
fn a_new_config_has_the_defaults_of_the_flags() {
    assert_same(&crc::Config::new(16, 0x1021), "crc crc=crc-16-xmodem");
    assert_same(&crc::Config::named("CRC-16/CMS").unwrap(), "crc crc=CRC_16_UMTS init=0xFFFF");
    assert_same(
        &crc::Config::named("crc-16/kermit").unwrap(),
        "crc width=16 crc-poly=0x1021 reflect",
    );
    assert_same(&scrambler::Config::new([4, 9]), "scrambler taps=9,4 first-bits=111111111");
    assert_same(&nrzm::Config::default(), "nrzm");
    assert_same(&forney::Config::new(12, 17), "dvb-interleaver");
    assert_same(&length::Config::default(), "length frame-bytes=255");
}

#[test]
fn mistakes_are_named() {
    for (words, cause) in [
        ("crc crc=crc-16", "CRC-16/CMS"),
        ("crc crc=CRC-82/DARC", "3 to 64"),
        ("crc width=16", "no CRC is named"),
        ("crc width=65 crc-poly=0x3", "--width"),
        ("crc width=16 crc-poly=8005", "its base"),
        ("crc width=16 crc-poly=0x18005", "top term"),
        ("crc width=16 crc-poly=0x8408", "lacks the term 1"),
        ("crc crc=crc-5-usb sent-first=msb", "--sent-first"),
        ("fcs-16 init=0x1", "--code crc"),
        ("scrambler", "no taps"),
        ("scrambler taps=", "--taps"),
        ("scrambler taps=0,12,17", "1 to 64"),
        ("scrambler taps=3,3", "twice"),
        ("scrambler taps=4,7 register=111", "7 bits"),
        ("scrambler taps=1,2 first-bits=00", "all zeros"),
        ("dvb-prbs first-bits=111111111111111", "both"),
        ("g3ruh soft-bits=4", "--soft-bits"),
        ("pn9-cc1101 lanes=3", "--reverse-bytes"),
        ("nrzm lanes=33", "--lanes"),
        ("forney branches=1", "--branches"),
        ("forney branches=256 delay=5", "131072"),
        ("length offset=2 frame-bytes=254", "1 to 253"),
        ("length header-bytes=3", "--header-bytes"),
        ("length trailer=-1", "--trailer"),
    ] {
        let message = select(words).err().expect(words).to_string();
        assert!(message.contains(cause), "{words}: {message}");
    }
}
