//! Which neighbours get coded frames.

use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::{Address, Header};
use std::{collections::VecDeque, str::FromStr};

/// The most neighbours that are remembered for their coded frames.
const MOST_LEARNT: usize = 1024;

/// Whose frames are to be coded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CodedTo {
    /// Everyone's, broadcasts too.
    All,
    /// One device's.
    Device(Address),
}

impl FromStr for CodedTo {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case("all") {
            Ok(Self::All)
        } else {
            text.parse().map(Self::Device)
        }
    }
}

pub struct Coding {
    named: Vec<CodedTo>,
    /// Those that have sent coded frames, the latest last.
    learnt: VecDeque<Address>,
}

impl Coding {
    pub fn new(named: &[CodedTo]) -> Self {
        Self { named: named.to_vec(), learnt: VecDeque::new() }
    }

    /// Notes a frame that was heard. A standard broadcast says nothing, since it is meant for standard
    /// radios too.
    pub fn learn(&mut self, header: &Header, coded: bool) {
        let is_direct = header.destination.is_some_and(|it| it != Address::BROADCAST);
        if let Some(source) = header.source.filter(|_| coded || is_direct) {
            self.learnt.retain(|&known| known != source);
            self.learnt.extend(coded.then_some(source));
            self.learnt.drain(..self.learnt.len().saturating_sub(MOST_LEARNT));
        }
    }

    pub fn is_coded(&self, destination: Option<Address>) -> bool {
        let knows = |it| self.named.contains(&CodedTo::Device(it)) || self.learnt.contains(&it);
        self.named.contains(&CodedTo::All) || destination.is_some_and(knows)
    }
}
