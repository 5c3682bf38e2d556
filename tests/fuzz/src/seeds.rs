//! Good inputs, from which a search starts.

use chipwright_boards::Board;
use chipwright_catalog::{FAMILIES, Request};
use chipwright_coding::Form;
use chipwright_link::{Plan, Report, Setup, Sweep, papers::PAPERS, snr::Snr};

fn bytes<T: Into<Vec<u8>>>(texts: impl IntoIterator<Item = T>) -> Vec<Vec<u8>> {
    texts.into_iter().map(Into::into).collect()
}

/// Every preset spelt out, and the flags that no preset has.
pub fn codes() -> Vec<Vec<u8>> {
    let presets =
        FAMILIES.iter().flat_map(|family| family.presets.iter().map(move |it| (family, it)));
    let spelt = presets.map(|(family, preset)| {
        let params = (preset.params)();
        let flags: String =
            params.iter().map(|(key, value)| format!("{key} = {value:?}\n")).collect();
        format!("code = '{}'\n{flags}", family.name)
    });
    let more = [
        "code = 'conv'\nk = 5\npoly = [0o23, 0o35]\npuncture = '11,10'\ntraceback = 40\nbutterflies = 2",
        "code = 'conv'\nk = 3\npoly = '0b111,0x5'\nfeedback = 0o7\ntermination = 'tail-biting'\nwrap = 9",
        "code = 'sun-rsc'\ninterleave = true\npad-bits = 5\nsoft-bits = 3\nmax-frame-bits = 64",
        "code = 'polar'\nn = 32\nfrozen = [0, 1, 2, 3, 4, 8, 16]\nlist = 2\ncrc = 'crc6'\nlanes = 4",
        "code = 'polar'\nn = 64\ninfo = 20\ndesign-snr = 1.5\nsystematic = true\ninternal-bits = 7",
        "code = 'polar'\nn = 45\ninfo = 12\ncrc = '0x13'\nmax-mother = 64",
        "code = 'conv'\nk = 5\ncode-rate = '3/4'",
        "code = 'ldpc'\nalist = '''5 2\n2 3\n1 1 2 1 1\n3 3\n1\n1\n1 2\n2\n2\n1 2 3\n3 4 5'''\npunctured = 1",
        "code = 'bch'\nn = 26\ncorrect = 2\nfield-poly = '0o45'\narch = 'small'",
        "code = 'block'\ncodebook = ['000', '011', [1, 0, 1]]\nwhitening = '101'",
    ];
    bytes(spelt.chain(more.map(String::from)).map(|text| format!("version = 1\n{text}\n")))
}

pub fn boards() -> Vec<Vec<u8>> {
    let own =
        "version = 1\nextends = 'ulx3s'\n[pins]\nadc = { pins = ['A1', 'A2'], pull_up = true }";
    bytes(Board::built_in().iter().map(|board| &*board.source).chain([own]))
}

pub fn results() -> Vec<Vec<u8>> {
    let links = [Setup::new(Request::named("uncoded")).link().expect("a preset")];
    let shard = "2/3".parse().expect("a shard");
    let plan = Plan { seed: 1, max_frames: 192, min_errors: 0, shard };
    let grid = vec![Snr::PerBit(4.0), Snr::PerBit(8.0)];
    let sweep = Sweep { links: &links, grid, target: None, plan, threads: None };
    let mut report = sweep.run(Report::default(), &mut ()).expect("a short run");
    report.points.iter_mut().for_each(|point| point.seconds = 0.5);
    bytes([report.to_json().to_string(), report.to_csv(), report.to_csv().replace(',', ";")])
}

pub fn experiments() -> Vec<Vec<u8>> {
    bytes(PAPERS.iter().map(|paper| paper.source))
}

pub fn frames() -> Vec<Vec<u8>> {
    let utf16 =
        "\u{feff}frames\r\n0,5;-1,5\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    bytes([utf16, b"0110_1 # bits\n[0.9, -1e-3]\n".to_vec(), b"0x02 00:6a\n".to_vec()])
}

pub fn coding() -> Vec<Vec<u8>> {
    let floats = [0.9_f32, -1.1, 0.3].map(f32::to_le_bytes).concat().repeat(5);
    let seeds: [(Option<Form>, u8, &[u8]); 11] = [
        (None, 0, b"Frames\n,0,1,2\n0,1,1,0\n1,0.5,-1,2\n"),
        (None, 3, b"[1,1,1,1,1,1,1,1];\n11 01 11 11\n"),
        (None, 14, b"b0 b1\n0110100\n"),
        (Some(Form::Hex), 2, b"title\ndead beef\n"),
        (Some(Form::Hex), 14, b"0x5a\n"),
        (Some(Form::SoftU8), 1, b"80 201 52\n"),
        (Some(Form::Wire), 5, b"-8 7 0 3\n"),
        (Some(Form::Bytes), 12, b"\xde\xad\xbe\xef"),
        (Some(Form::Bytes), 3, b"\xde\xad\xbe\xef"),
        (Some(Form::S8), 5, b"\x1f\xe0\x32\xd2\xcf\x42\xed\x11\xc9\xda\x31\xd7\x1e"),
        (Some(Form::F32), 4, &floats),
    ];
    let place =
        |form| Form::NAMES.iter().position(|it| Some(it.1) == form).map_or(15, |at| at as u8);
    bytes(seeds.map(|(form, choice, input)| [&[place(form), choice], input].concat()))
}

pub fn samples() -> Vec<Vec<u8>> {
    let recording = |kind: &str| {
        let meta = format!(
            r#"{{"global": {{"core:datatype": "{kind}", "core:sample_rate": 4e6, "core:trailing_bytes": 16}},
                "captures": [{{"core:header_bytes": 16}}]}}"#
        );
        [meta.as_bytes(), &[0], &[0x3c; 96]].concat()
    };
    bytes(["cf64_le", "cf32_le", "cf32_be", "ci16_le", "ci8", "cu8"].map(recording))
}

pub fn uart() -> Vec<Vec<u8>> {
    let status = b"\x18\0\0\x07\0\x07\x08\x8d\x1f\x01\x0b\x0f\x01\x01oqpsk-32-4";
    let frame = b"\x19\x01\0\0\x80\xc0\x02\x10\x20\x30\0\x02\0\x6a\xe4\x79\0";
    bytes([&status[..], frame])
}
