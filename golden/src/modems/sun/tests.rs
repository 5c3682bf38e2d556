use super::air::Air;
use super::frame::{self, Coding, Format, Reader};
use super::{Modulation, OVERSAMPLING, Reception, design, fixed, float};
use crate::{Rng, bits, codes::crc};
use num_complex::Complex32;
use rand::{Rng as _, SeedableRng};

fn hex(symbols: &[u8]) -> String {
    let digit = |bits: &[u8]| bits.iter().fold(0, |digit, &bit| digit << 1 | u32::from(bit));
    symbols.chunks(4).filter_map(|bits| char::from_digit(digit(bits), 16)).collect()
}

fn payload(bytes: usize, rng: &mut Rng) -> Vec<u8> {
    (0..bytes).map(|_| rng.random()).collect()
}

fn any_format(rng: &mut Rng) -> Format {
    Format {
        preamble_bytes: rng.random_range(4..12),
        second_sfd: rng.random(),
        fcs: if rng.random() { crc::Spec::Fcs16 } else { crc::Spec::Fcs32 },
        whitened: rng.random(),
        coding: Coding::ALL.get(rng.random_range(0..6)).copied(),
    }
}

fn air(index: f64, esn0_db: f32) -> Air {
    let modulation = Modulation { index, gaussian: true };
    Air { modulation, oversampling: OVERSAMPLING as f64, envelope: 1.0, esn0_db, offset: 0.0 }
}

fn hear(index: f64, samples: &[Complex32], chunk: usize) -> Vec<Reception> {
    let mut receiver = float::Receiver::new(index, &Coding::ALL);
    let mut frames: Vec<_> = samples.chunks(chunk).flat_map(|it| receiver.push(it)).collect();
    frames.extend(receiver.finish());
    frames
}

/// The frames of IEEE document 15-14-0225.
#[test]
fn frames_match_the_published_ones() {
    for (whitened, coding, expected) in [
        (false, None, "904e00074000565d29fa28"),
        (true, None, "904e08074f70e5326a6260"),
        (false, Some(Coding::ALL[0]), "6f4ebf7f3ffffcfdfcf237aabcb75e13a45db2f0b43c"),
        (true, Some(Coding::ALL[1]), "6f4ec0e8680ca5dab06f909c1fe6aa4ca0e9999f129b"),
    ] {
        let format = Format { preamble_bytes: 4, whitened, coding, ..Format::default() };
        assert_eq!(hex(&format.symbols(&[2, 0, 0x6A]).unwrap()), format!("55555555{expected}"));
        assert_eq!(format.psdu(&[2, 0, 0x6A]).unwrap(), [2, 0, 0x6A, 0xBA, 0x94, 0x5F, 0x14]);
    }
}

#[test]
fn every_length_reads_back_whatever_its_pad() {
    let rng = &mut Rng::seed_from_u64(1);
    for bytes in (0..200).map(|n| n % 12).chain([2043]) {
        let (format, payload) = (any_format(rng), payload(bytes, rng));
        let body = format.symbols(&payload).unwrap().split_off(8 * format.preamble_bytes + 16);
        let (reader, psdu) = (Reader(format.coding), format.psdu(&payload).unwrap());
        let mut soft: Vec<f32> = body.iter().map(|&bit| bits::antipodal(bit)).collect();
        if format.coding.is_some_and(|coding| coding.interleaved) {
            let mut places: Vec<usize> = (0..soft.len()).collect();
            crate::codes::conv::interleaver::permute(&mut places);
            places[2 * (8 * psdu.len() + 19)..].iter().for_each(|&place| soft[place] *= -9.0);
        }
        let (header, _) = reader.header(&soft).unwrap();
        assert_eq!(reader.symbols(header), soft.len());
        assert_eq!(reader.psdu(header, &soft), psdu);
        assert!(frame::verify_fcs(header.fcs, &psdu));
    }
    assert!(Format::default().symbols(&[0; 2044]).is_err());
}

/// A Gaussian filter with BT = 0.5 takes an alternating pattern to erf(1.334) - erfc(1.334) of
/// the full deviation, which is 0.882.
#[test]
fn the_deviation_is_the_closed_forms() {
    let peak = |symbols: &[u8]| {
        let samples = air(0.5, 0.0).modulation.waveform(symbols, 0.01, 0.5);
        (samples[250] * samples[249].conj()).arg() * 100.0 / std::f32::consts::TAU
    };
    assert!((peak(&[1; 5]) - 0.25).abs() < 1e-3);
    assert!((peak(&[1, 0, 1, 0, 1]) - 0.25 * 0.882).abs() < 1e-3);
}

#[test]
fn float_finds_the_format_of_frames_from_poor_transmitters() {
    let rng = &mut Rng::seed_from_u64(2);
    for _ in 0..150 {
        let (format, index) = (any_format(rng), [0.5, 1.0][rng.random_range(0..2)]);
        let payload = payload(rng.random_range(0..40), rng);
        let air = Air {
            modulation: Modulation {
                index: index * rng.random_range(0.7..1.3),
                gaussian: rng.random(),
            },
            oversampling: 8.0 * rng.random_range(0.999..1.001),
            envelope: 10f32.powf(rng.random_range(-20.0..20.0)),
            esn0_db: 22.0,
            offset: rng.random_range(-1.0..1.0),
        };
        let gap = [0, 50][rng.random_range(0..2)];
        let samples = air.carry(&format.symbols(&payload).unwrap(), [gap; 2], rng);
        let frames = hear(index, &samples, rng.random_range(1..500));
        assert_eq!(frames, hear(index, &samples, samples.len()));
        let [frame] = &frames[..] else { panic!("{air:?} {format:?}: {frames:?}") };
        assert_eq!((frame.format, &frame.psdu), (format, &format.psdu(&payload).unwrap()));
        assert!(frame.sample.abs_diff(8 * gap as u64) <= 3, "{air:?}: {frame:?}");
        assert!((f64::from(frame.offset) - air.offset).abs() < 0.05, "{air:?}: {frame:?}");
    }
}

#[test]
fn float_is_ready_after_cut_off_strong_and_long_frames() {
    let rng = &mut Rng::seed_from_u64(3);
    let (mut samples, mut sent) = (Vec::new(), Vec::new());
    for (bytes, envelope, cut) in
        [(900, 1.0, true), (9, 1.0, false), (9, 100.0, false), (2043, 1.0, false), (5, 1.0, false)]
    {
        let (format, payload) = (Format::default(), payload(bytes, rng));
        let mut symbols = format.symbols(&payload).unwrap();
        symbols.truncate(if cut { 300 } else { usize::MAX });
        sent.extend((!cut).then(|| format.psdu(&payload).unwrap()));
        let air = Air { envelope, oversampling: 8.0024, ..air(0.5, 18.0) };
        samples.extend(air.carry(&symbols, [0, 0], rng));
    }
    let good = hear(0.5, &samples, 4096).into_iter().filter(|frame| frame.fcs_ok);
    assert_eq!(good.map(|frame| frame.psdu).collect::<Vec<_>>(), sent);
}

/// What an EFR32FG25 sent, as published in qianfan Zhao's urh_wisun_fsk_plugin.
#[test]
fn a_real_radios_symbols_decode() {
    for (text, coding) in [
        ("904e08068734a5d157d7", None),
        ("6f4e73733bf30fd0ba5fe7e31726fc3074d68780fb03", Some(Coding::ALL[0])),
    ] {
        let digits = text.chars().filter_map(|digit| digit.to_digit(16));
        let body = digits.flat_map(|digit| frame::field(digit as u16).skip(12));
        let symbols: Vec<u8> = [0, 1].into_iter().cycle().take(64).chain(body).collect();
        let samples = air(1.0, 20.0).carry(&symbols, [9, 9], &mut Rng::seed_from_u64(4));
        let [frame] = &hear(1.0, &samples, 999)[..] else { panic!("one frame") };
        assert_eq!(frame.psdu, [0x11, 0x22, 0x68, 0x7D, 0x28, 0xF2]);
        assert!(frame.fcs_ok && frame.format.coding == coding);
    }
}

fn hear_fixed(samples: &[Complex32], user: u64) -> Vec<Reception> {
    let mut receiver = fixed::Receiver::default();
    let frame = |(&sample, taken)| match receiver.step(fixed::quantise(sample), user)? {
        fixed::Event::Frame(record) => record.reception(user, taken, 8),
        fixed::Event::Header(_) => None,
    };
    samples.iter().zip(1..).filter_map(frame).collect()
}

#[test]
fn fixed_reports_frames_at_every_rate() {
    let rng = &mut Rng::seed_from_u64(5);
    for _ in 0..150 {
        let (format, index) =
            (Format { preamble_bytes: 8, ..any_format(rng) }, [0.5, 1.0][rng.random_range(0..2)]);
        let (payload, oversampling) =
            (payload(rng.random_range(0..20), rng), 2f64.powf(rng.random_range(3.0..8.0)));
        let air = Air {
            modulation: Modulation {
                index: index * rng.random_range(0.8..1.2),
                gaussian: rng.random(),
            },
            oversampling: oversampling * rng.random_range(0.9997..1.0003),
            envelope: 2f32.powf(rng.random_range(3.0..11.0)),
            esn0_db: 25.0,
            offset: rng.random_range(-0.8..0.8),
        };
        let samples = air.carry(&format.symbols(&payload).unwrap(), [50, design::FLUSH], rng);
        let user =
            design::receiver_user(oversampling, index, format.coding.unwrap_or(Coding::ALL[0]));
        let [frame] = &hear_fixed(&samples, user)[..] else { panic!("{air:?} {format:?}") };
        assert_eq!((frame.format, &frame.psdu), (format, &format.psdu(&payload).unwrap()));
        let errors = [
            frame.sample as f64 / oversampling - 50.0,
            10.0 * (f64::from(frame.offset) - air.offset),
            f64::from(frame.rssi_db - 20.0 * air.envelope.log10()) / 4.0,
        ];
        assert!(errors.iter().all(|error| error.abs() < 0.7), "{errors:?}: {air:?}");
        assert!(frame.fcs_ok && frame.lqi > 170, "{frame:?}");
    }
}

#[test]
fn fixed_is_ready_after_cut_off_strong_and_clipped_frames() {
    let (rng, format) = (&mut Rng::seed_from_u64(6), Format::default());
    let (mut samples, mut sent) = (Vec::new(), Vec::new());
    for number in 0..60 {
        let (payload, cut) = (payload(60, rng), number % 5 == 0);
        let mut symbols = format.symbols(&payload).unwrap();
        symbols.truncate(if cut { rng.random_range(70..400) } else { usize::MAX });
        sent.extend((!cut).then(|| format.psdu(&payload).unwrap()));
        let envelope: f32 = [30.0, 30.0, 3e3, 30.0, 3e4][number % 5];
        let air = Air {
            envelope,
            offset: rng.random_range(-0.3..0.3),
            ..air(1.0, 20.0 * envelope.log10() - 5.0)
        };
        samples.extend(air.carry(&symbols, [0, if cut { 10 } else { 2 }], rng));
    }
    samples.extend([Complex32::ZERO; 200]);
    let frames = hear_fixed(&samples, design::receiver_user(8.0, 1.0, Coding::ALL[0]));
    assert_eq!(frames.into_iter().map(|frame| frame.psdu).collect::<Vec<_>>(), sent);
}

#[test]
fn ten_seconds_of_noise_give_no_frame() {
    let air = Air { envelope: 100.0, ..air(1.0, 0.0) };
    let noise = air.carry(&[], [500_000, 0], &mut Rng::seed_from_u64(7));
    assert_eq!(hear_fixed(&noise, design::receiver_user(8.0, 1.0, Coding::ALL[0])), []);
    assert!(hear(1.0, &noise, 4096).iter().all(|frame| !frame.fcs_ok));
}

#[test]
fn the_fixed_waveform_follows_the_floating_point_one() {
    let rng = &mut Rng::seed_from_u64(8);
    for (oversampling, index, gaussian) in
        [(80.0, 1.0, true), (40.0, 0.5, false), (20.0, 0.5, true)]
    {
        let (modulation, format, payload) =
            (Modulation { index, gaussian }, any_format(rng), payload(20, rng));
        let ideal =
            modulation.waveform(&format.symbols(&payload).unwrap(), 1.0 / oversampling, 0.0);
        let sent =
            fixed::modulate(&payload, design::transmitter_user(oversampling, modulation, &format));
        assert!(sent.len().abs_diff(ideal.len()) <= 1);
        let unit = |it: &fixed::Sample| {
            Complex32::new(it.re.into(), it.im.into()) / design::ENVELOPE as f32
        };
        let ratios: Vec<Complex32> =
            sent.iter().zip(&ideal[1..]).map(|(a, b)| unit(a) / b).collect();
        let mean = ratios.iter().sum::<Complex32>() / ratios.len() as f32;
        let evm = (ratios.iter().map(|it| (it - mean).norm_sqr()).sum::<f32>()
            / ratios.len() as f32)
            .sqrt();
        assert!(evm < 0.05 && (mean.norm() - 1.0).abs() < 0.01, "{oversampling}: {evm}");
    }
}
