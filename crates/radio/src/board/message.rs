//! What a board says.

use super::{Findings, Pair};
use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::Report;
use chipwright_golden::board::protocol::{Tuning, VERSION, ability, finding, health, kind};

/// A board's answer to a command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The command's tag.
    pub tag: u8,
    /// What came of it.
    pub outcome: u8,
    /// The front end's bits of health.
    pub health: u8,
    /// Its settings.
    pub tuning: Tuning,
    /// The design's bits of ability.
    pub abilities: u8,
    /// The number of its PHY.
    pub phy: u8,
    /// 4 MS/s over its sample rate.
    pub divider: u8,
    /// The name of its code.
    pub code: String,
    /// What the test of its link found, if this answers a command that asked.
    pub findings: Option<Findings>,
    /// The MAC's result, if this answers a request.
    pub report: Option<Report>,
}

/// A message from a board.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Message {
    /// An answer.
    Status(Status),
    /// The receiver's bytes for one frame, and its `tuser` with the last.
    Record(Vec<u8>, u8),
}

impl Message {
    /// Reads a message whose FCS was right, with its count of dropped frames. One of a kind that is
    /// not known is passed over.
    pub fn parse(bytes: &[u8]) -> Result<Option<(Self, u16)>> {
        let version = bytes.first().map_or(VERSION, |first| first >> 4);
        if version != VERSION {
            return Err(Error::input(format!(
                "the board speaks version {version} of the protocol"
            ))
            .note(format!("this chipwright speaks version {VERSION}"))
            .help("build the design again, and load it"));
        }
        let [first, low, high, ref body @ ..] = *bytes else { return Ok(None) };
        let (kind, body, found) = match (first & 15, body) {
            (kind::PROOF | kind::RESULT, &[ref status @ .., low, high]) => {
                (kind::STATUS, status, Some(u16::from_le_bytes([low, high])))
            }
            (kind, _) => (kind, body, None),
        };
        let message = match (kind, body) {
            (kind::FRAME, [record @ .., user]) => Self::Record(record.to_vec(), *user),
            (
                kind::STATUS,
                &[tag, outcome, health, a, b, c, d, e, abilities, phy, divider, ref name @ ..],
            ) => {
                let name = name.iter().filter(|byte| byte.is_ascii_graphic());
                let code = name.map(|&byte| char::from(byte)).collect();
                let tuning = Tuning::from_bytes([a, b, c, d, e]);
                let is_result = first & 15 == kind::RESULT;
                let (findings, report) = (None, found.filter(|_| is_result).map(Report::from_bits));
                let status = Status {
                    tag,
                    outcome,
                    health,
                    tuning,
                    abilities,
                    phy,
                    divider,
                    code,
                    findings,
                    report,
                };
                let findings =
                    found.filter(|_| !is_result).map(|bits| Findings::new(&status, bits));
                Self::Status(Status { findings, ..status })
            }
            _ => return Ok(None),
        };
        Ok(Some((message, u16::from_le_bytes([low, high]))))
    }
}

impl Findings {
    /// Reads the `bits` that came with `status`.
    fn new(status: &Status, bits: u16) -> Self {
        let has = |bit: u16| bits & bit != 0;
        let tested = |ability| status.can(ability::TUNES) && status.can(ability);
        let (receives, sends) = (tested(ability::RECEIVES), tested(ability::SENDS));
        // A polarity means something only where words got through.
        let (heard, taken) = (status.health & health::LOCKED != 0, has(finding::SYNCHRONISED));
        let swapped = [
            heard && has(finding::RXCLK_SWAPPED),
            heard && has(finding::RXD_SWAPPED),
            taken && has(finding::TXCLK_SWAPPED),
            taken && has(finding::TXD_SWAPPED),
        ];
        let good = |skew: &u8| has(finding::SKEWS & 1 << skew);
        Self {
            skew: receives.then_some(status.tuning.skew),
            good_skews: receives.then(|| (0..4).filter(good).collect()),
            swapped: Pair::ALL.into_iter().zip(swapped).filter(|it| it.1).map(|it| it.0).collect(),
            synchronised: sends.then_some(taken),
            looped: (receives && sends).then_some(has(finding::LOOPED)),
            undriven: sends.then_some(has(finding::UNDRIVEN)),
        }
    }
}

impl Status {
    /// Whether the design has a bit of [`ability`].
    pub fn can(&self, ability: u8) -> bool {
        self.abilities & ability != 0
    }

    /// Whether the design reads levels in dBm from its chip.
    pub fn reads_dbm(&self) -> bool {
        self.can(ability::MAC) && self.can(ability::TUNES)
    }

    /// The carrier, if the design sets it.
    pub fn hz(&self) -> Option<f64> {
        let origin = Tuning::origin_hz(self.can(ability::HIGH_BAND));
        self.can(ability::TUNES).then(|| origin + f64::from(self.tuning.steps) * Tuning::STEP_HZ)
    }

    /// Samples per second.
    pub fn sample_rate(&self) -> f64 {
        4e6 / f64::from(self.divider.max(1))
    }

    /// What is wrong with the front end.
    pub fn trouble(&self) -> Option<&'static str> {
        let lacks = |bit| self.health & bit == 0;
        if lacks(health::SET_UP) {
            Some("the radio chip does not answer on SPI: check its power, reset and SPI wires")
        } else if lacks(health::CLOCKED) {
            Some("no clock comes from the front end: check its clock wires")
        } else if lacks(health::LOCKED) {
            Some(
                "no samples come from the radio chip: check the RXD pair, its terminator and its length",
            )
        } else if !lacks(health::OVERRUN) {
            Some("samples come faster than the receiver takes them: check the front end's rate")
        } else {
            None
        }
    }
}
