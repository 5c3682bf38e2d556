use super::*;
use crate::modems::oqpsk::Band;
use crate::stream::{Beat, MultiModel};

const SYMBOL: usize = 64;

/// A MAC with a sample on every clock, and a front end that takes no time.
struct Bench {
    mac: Mac,
    level: i8,
    /// The clock of each go.
    goes: Vec<usize>,
    now: usize,
}

impl Bench {
    fn new(seed: u8) -> Self {
        let mac = Mac::new(Design::new(Band::Mhz2450, 10.0, true));
        let mut bench = Self { mac, level: -100, goes: Vec::new(), now: 0 };
        assert_eq!(
            bench.ask(Request::Configure(&Settings::default(), 0, seed)).0.outcome,
            Outcome::Done
        );
        bench
    }

    /// The result, and the whole symbols that it took.
    fn ask(&mut self, request: Request) -> (Report, usize) {
        let mut beats = Beat::frame(request.to_bytes().unwrap().into_iter().map(u64::from));
        let start = self.now;
        beats.reverse();
        loop {
            let (result, offer) = (self.mac.output(pair::HOST), beats.last().copied());
            beats.pop_if(|_| self.mac.ready(pair::HOST));
            self.goes.extend(self.mac.output(pair::AIR).map(|_| self.now));
            let air = Some(Beat::new(u64::from(self.level as u8), false));
            self.mac.clock(&[offer, air, None, Some(Beat::default())].map(|offer| (offer, true)));
            self.now += 1;
            if let Some(result) = result {
                return (Report::from_bits(result.data.low() as u16), (self.now - start) / SYMBOL);
            }
        }
    }
}

/// Pearson's statistic of `counts` against `shares`, over its degrees of freedom.
fn misfit(counts: &[usize], shares: &[f64]) -> f64 {
    let total = counts.iter().sum::<usize>() as f64;
    let cells = counts.iter().zip(shares).map(|(&count, share)| (count as f64, total * share));
    let terms: Vec<f64> =
        cells.filter(|cell| cell.1 >= 5.0).map(|(got, due)| (got - due).powi(2) / due).collect();
    terms.iter().sum::<f64>() / (terms.len() - 1) as f64
}

/// On a busy channel, the periods of all back-offs add up as the standard's uniform draws do.
#[test]
fn back_off_follows_the_standards_distribution() {
    for (backoffs, trials) in [(0, 4000), (1, 3000), (4, 1500)] {
        let mut shares = vec![1.0];
        for exponent in [3, 4, 5, 5, 5].into_iter().take(backoffs + 1) {
            let (span, before) = (1usize << exponent, shares);
            let share = |sum: usize| {
                before.iter().take(sum + 1).skip((sum + 1).saturating_sub(span)).sum::<f64>()
            };
            shares = (0..before.len() + span - 1).map(|sum| share(sum) / span as f64).collect();
        }
        let mut bench = Bench { level: -75, ..Bench::new(backoffs as u8) };
        let (mut counts, access) =
            (vec![0; shares.len()], Access { backoffs: Some(backoffs as u8), ..Access::default() });
        for trial in 0..trials {
            // As a host does now and then. Otherwise so even a pace would soon repeat itself.
            if trial % 16 == 0 {
                bench.ask(Request::Configure(&Settings::default(), 0, (trial / 16) as u8));
            }
            let (report, symbols) = bench.ask(Request::Transmit(&[0], 0, access));
            assert_eq!((report.outcome, report.peak_dbm), (Outcome::ChannelBusy, -75));
            let waited = symbols - ASSESSMENT_SYMBOLS * (backoffs + 1);
            assert!(waited % BACKOFF_SYMBOLS <= 1, "{symbols}");
            counts[waited / BACKOFF_SYMBOLS] += 1;
        }
        let misfit = misfit(&counts, &shares);
        println!("{backoffs} back-offs: {misfit:.2}");
        assert!(
            misfit < 1.0 + 3.0 * (2.0 / (shares.len() - 1) as f64).sqrt() && bench.goes.is_empty(),
            "{counts:?}"
        );
    }
}

#[test]
fn frames_keep_the_standards_spacing_and_wait() {
    let mut bench = Bench::new(0);
    for (bytes, least) in [(16, 12), (17, 40)] {
        (0..2)
            .for_each(|_| _ = bench.ask(Request::Transmit(&vec![0; bytes], 0, Access::default())));
        let gap = bench.goes.pop().unwrap() - bench.goes.pop().unwrap();
        assert!((least * SYMBOL..(least + 3) * SYMBOL).contains(&gap), "{gap}");
    }
    let access = Access { wait_symbols: Access::USUAL_WAIT, retries: 3, backoffs: None };
    assert_eq!(bench.ask(Request::Transmit(&[0; 5], 0, access)).0.outcome, Outcome::NoAck);
    let gaps: Vec<usize> = bench.goes.windows(2).map(|pair| (pair[1] - pair[0]) / SYMBOL).collect();
    assert!(gaps.len() == 3 && gaps.iter().all(|gap| (54..=57).contains(gap)), "{gaps:?}");
}

#[test]
fn addresses_are_read_as_people_type_them() {
    for text in ["0xabcd", "0XABCD", "abcd", " ab:cd "] {
        assert_eq!(text.parse(), Ok(Address::Short(0xABCD)), "{text}");
    }
    for text in ["00:11:22:33:44:55:66:77", "0x0011223344556677", "00-11-22-33-44-55-66-77"] {
        assert_eq!(text.parse(), Ok(Address::Extended(0x0011_2233_4455_6677)), "{text}");
    }
    assert_eq!(["1", "0001", "0x1"].map(str::parse), [const { Ok(Address::Short(1)) }; 3]);
    assert!(
        ["1234", "43981", "0x12345", "", "0x", "+abc", "g"]
            .iter()
            .all(|it| it.parse::<Address>().is_err())
    );
}
