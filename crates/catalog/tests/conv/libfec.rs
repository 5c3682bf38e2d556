//! Streams exchanged with Phil Karn's libfec, through the program in `libfec.cpp`.

use chipwright_base::text;
use chipwright_catalog::Request;
use chipwright_golden::{Rng, bits, engine::Engine};
use rand::{Rng as _, SeedableRng};
use std::{path::Path, process::Command};

fn peer(program: &Path, code: &str, action: &str, input: &[u8]) -> Vec<u8> {
    let output = Command::new(program).args([code, action, &text::digits(input)]).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    text::bits(str::from_utf8(&output.stdout).unwrap()).unwrap()
}

#[test]
fn libfec_decodes_our_streams_and_we_decode_its() {
    let directory = tempfile::tempdir().unwrap();
    let program = directory.path().join("peer");
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/conv/libfec.cpp");
    let built = Command::new("c++").arg(source).arg("-lfec").arg("-o").arg(&program).status();
    assert!(built.unwrap().success(), "this test needs libfec; Debian has it in libfec-dev");

    let rng = &mut Rng::seed_from_u64(1);
    for code in ["wifi-k7", "ccsds-k7"] {
        let (selection, message) =
            (Request::named(code).select().unwrap(), bits::random(2048, rng));
        let mut damaged = |mut sent: Vec<u8>| {
            sent.chunks_exact_mut(41).for_each(|span| span[rng.random_range(0..41)] ^= 1);
            sent
        };
        for engine in [Engine::Float, Engine::Model, Engine::Rtl] {
            let ours = selection.encoder(engine).unwrap().encode(&message).unwrap();
            assert_eq!(peer(&program, code, "decode", &damaged(ours)), message, "{code}");

            let theirs = damaged(peer(&program, code, "encode", &message));
            let soft: Vec<f32> = theirs.into_iter().map(bits::antipodal).collect();
            let decoded = selection.decoder(engine).unwrap().decode(&soft).unwrap();
            assert_eq!((&decoded.bits, decoded.corrected), (&message, 100), "{code}");
        }
    }
}
