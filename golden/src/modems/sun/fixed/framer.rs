//! Follows a frame from its SFD to its end.

use super::branch::Decision;
use crate::modems::sun::{
    design::*,
    frame::{Coding, Header, Reader},
    tuning::{DECISION_LAG, STAMP_LEAD},
};

/// What a symbol completes.
pub(super) enum Step {
    /// A valid header, and the number of its SFD.
    Opened(Header, usize),
    /// The PSDU.
    Closed(Vec<u8>),
}

struct Open {
    sfd: usize,
    reader: Reader,
    soft: Vec<i8>,
    header: Option<Header>,
    settled: Option<usize>,
}

#[derive(Default)]
pub(super) struct Framer(Option<Open>);

impl Framer {
    pub fn is_framing(&self) -> bool {
        self.0.as_ref().is_some_and(|open| open.settled.is_none())
    }

    /// Whether the next symbol is the one whose time goes into the report.
    pub fn is_at_stamp(&self) -> bool {
        self.0.as_ref().is_some_and(|it| it.soft.len() + 1 + STAMP_LEAD == VERDICTS[it.sfd % 2])
    }

    /// Whether the trellis has had the last symbol of an uncoded frame, but has not yet decided it.
    pub fn is_ending(&self) -> bool {
        let ends = |open: &Open| {
            let near = |header| open.soft.len() + DECISION_LAG >= open.reader.symbols(header);
            open.reader.0.is_none() && open.header.is_some_and(near)
        };
        self.is_framing() && self.0.as_ref().is_some_and(ends)
    }

    /// Takes a symbol, and the number of the SFD that it ends, if any.
    pub fn symbol(
        &mut self,
        symbol: Decision,
        sfd: Option<usize>,
        lost: bool,
        coding: Coding,
    ) -> Option<Step> {
        let Some(open) = &mut self.0 else {
            self.0 = sfd.filter(|_| !lost).map(|sfd| {
                let reader = Reader((sfd % 2 == 1).then_some(coding));
                Open { sfd, reader, soft: Vec::new(), header: None, settled: None }
            });
            return None;
        };
        if let (Some(settled), Some(header)) = (&mut open.settled, open.header) {
            *settled += 1;
            let open = self.0.take_if(|open| open.settled == Some(SETTLING))?;
            return Some(Step::Closed(open.reader.psdu(header, &open.soft)));
        }
        open.soft.push(if open.reader.0.is_some() { symbol.soft() } else { symbol.hard() });
        if open.header.is_some_and(|header| open.reader.symbols(header) == open.soft.len()) {
            open.settled = Some(0);
        } else if lost {
            self.0 = None;
        } else if open.soft.len() == VERDICTS[open.sfd % 2] {
            open.header = open.reader.header(&open.soft).map(|(header, _)| header);
            let step = open.header.map(|header| Step::Opened(header, open.sfd));
            self.0.take_if(|_| step.is_none());
            return step;
        }
        None
    }
}
