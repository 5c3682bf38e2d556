//! Codewords exchanged with Phil Karn's libfec, through the program in `libfec.cpp`.

use crate::{
    damage::{damaged, mixes},
    request,
};
use chipwright_golden::{Code, Rng, bits, codes::rs::Spec, engine::Engine};
use rand::{SeedableRng, seq::IndexedRandom};
use std::{fs, path::Path, process::Command};

/// The bits of the codeword that libfec gives for each of `lines`.
fn peer(program: &Path, spec: &Spec, lines: impl Iterator<Item = String>) -> Vec<Vec<u8>> {
    let (config, input) = (spec.config(), program.with_extension("txt"));
    fs::write(&input, lines.map(|line| line + "\n").collect::<String>()).unwrap();
    let field = [config.symbol_bits, spec.field().polynomial()];
    let numbers = [field, [config.first_root, config.root_step], [config.n, config.info]];
    let output = Command::new(program)
        .args(numbers.as_flattened().iter().map(usize::to_string))
        .arg(config.basis.label())
        .stdin(fs::File::open(input).unwrap())
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    let top_first = |symbol: &str| {
        let symbol: usize = symbol.parse().unwrap();
        (0..config.symbol_bits).rev().map(move |i| (symbol >> i & 1) as u8)
    };
    let word = |line: &str| line.split_whitespace().flat_map(top_first).collect();
    str::from_utf8(&output.stdout).unwrap().lines().map(word).collect()
}

/// The peer's line that does `action` to the symbols of `soft`.
fn line(action: char, spec: &Spec, soft: &[f32]) -> String {
    let symbols = || soft.chunks(spec.config().symbol_bits);
    let value = |soft: &[f32]| soft.iter().fold(0, |x, &value| 2 * x + usize::from(value < 0.0));
    let erased = symbols().enumerate().filter(|(_, soft)| soft.contains(&0.0)).map(|it| it.0);
    symbols().map(value).chain(erased).fold(action.into(), |line, it| format!("{line} {it}"))
}

#[test]
fn libfec_decodes_our_codewords_and_we_decode_its() {
    let directory = tempfile::tempdir().unwrap();
    let program = directory.path().join("peer");
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/rs/libfec.cpp");
    let built = Command::new("c++").arg(source).arg("-lfec").arg("-o").arg(&program).status();
    assert!(built.unwrap().success(), "this test needs libfec; Debian has it in libfec-dev");

    let rng = &mut Rng::seed_from_u64(1);
    let software = &[Engine::Float, Engine::Model][..];
    for (code, engines) in [
        ("ccsds-rs erasures=true arch=small", &[Engine::Model, Engine::Rtl][..]),
        ("ccsds-rs n=146 info=114 erasures=true", software),
        ("ccsds-rs basis=conventional", software),
        ("rs-255-223 erasures=true", software),
        ("rs-204-188", software),
        ("rs-63-55 erasures=true", software),
        ("rs n=7 info=2 symbol-bits=3 first-root=5 root-step=3 erasures=true", software),
        ("rs n=544 info=514 symbol-bits=10", software),
        ("rs n=4095 info=4074 symbol-bits=12 first-root=9 root-step=11 erasures=true", software),
    ] {
        let selection = request(code).select().unwrap();
        let spec = selection.spec::<Spec>();
        let (info, mixes) = (spec.default_frame_bits(), mixes(spec));
        let messages: Vec<Vec<u8>> = (0..40).map(|_| bits::random(info, rng)).collect();
        let mut damage = |sent: &Vec<u8>| damaged(spec, sent, *mixes.choose(rng).unwrap(), rng);
        let clean = |bits: &Vec<u8>| Vec::from_iter(bits.iter().map(|&bit| bits::antipodal(bit)));
        let theirs = peer(&program, spec, messages.iter().map(|it| line('e', spec, &clean(it))));
        for &engine in engines {
            let mut encoder = selection.encoder(engine).unwrap();
            let ours: Vec<_> = messages.iter().map(|it| encoder.encode(it).unwrap()).collect();
            assert_eq!(ours, theirs, "{code}");
            let lines = ours.iter().map(|sent| line('d', spec, &damage(sent)));
            assert_eq!(peer(&program, spec, lines), ours, "{code}");

            let mut decoder = selection.decoder(engine).unwrap();
            for sent in &theirs {
                let decoded = decoder.decode(&damage(sent)).unwrap();
                assert_eq!((&decoded.bits[..], decoded.failed), (&sent[..info], false), "{code}");
            }
        }
    }
}
