//! `decode` for a chain with a marker: the frames are found in a stream.

use crate::{Form, Options, Scale, raw::Raw, sink::Sink};
use chipwright_base::{Error, Result, notice};
use chipwright_catalog::Selection;
use chipwright_golden::{
    Code,
    codes::chain::{Finder, Spec},
};
use std::io::{Read, Write};

pub struct Search {
    spec: Spec,
    finder: Box<dyn Finder>,
    json: bool,
    good: u64,
    failed: u64,
}

impl Search {
    /// `None` unless the code has a marker.
    pub fn new(selection: &Selection, options: &Options) -> Result<Option<Self>> {
        let Some(spec) = selection.chain().filter(|chain| chain.marker().is_some()).cloned() else {
            return Ok(None);
        };
        if options.frame_bits.is_some() {
            return Err(Error::input(
                "--frame-bits does not apply to a chain that finds its frames",
            )
            .help("--frame-bytes gives a message's length"));
        } else if !spec.checks() {
            notice::warn(
                "no stage of this chain checks a frame, so noise gives frames that seem good",
            );
        }
        let finder = selection.finder(options.engine)?;
        Ok(finder.map(|finder| Self { spec, finder, json: options.json, good: 0, failed: 0 }))
    }

    /// Takes more of a stream, at the level at which ±1 is clean. Only JSON shows the frames that fail.
    pub fn push(&mut self, soft: &[f32], last: bool, sink: &mut Sink<impl Write>) -> Result<()> {
        for frame in self.finder.push(soft, last)? {
            *if frame.decoded.failed { &mut self.failed } else { &mut self.good } += 1;
            if self.json || !frame.decoded.failed {
                let position = (frame.position as f64 * self.spec.values_per_bit()).round() as u64;
                sink.found(&frame, position)?;
            }
        }
        Ok(())
    }

    /// Takes all of `raw`. Bytes go to a chain's own gain control as they are.
    pub fn raw(
        &mut self,
        raw: Raw<impl Read>,
        options: &Options,
        sink: &mut Sink<impl Write>,
    ) -> Result<()> {
        let as_they_are =
            self.spec.finds_level() && matches!(options.input, Some(Form::S8 | Form::U8));
        let usual =
            if as_they_are { Scale::Level(self.spec.quantiser().scale()) } else { Scale::Auto };
        raw.for_each_piece(options.scale.unwrap_or(usual), |soft, _, last| {
            self.push(soft, last, sink)
        })
    }

    /// Says what was found.
    pub fn finish(self) {
        match (self.good, self.failed) {
            (0, 0) => notice::warn(
                "no frame was found; check the marker, the stages after it, and --input",
            ),
            (0, failed) => notice::warn(format!(
                "no good frame was found, and {failed} failed; noise gives some, or a setting may be wrong"
            )),
            (_, 0) => {}
            (good, failed) => {
                notice::note(format!(
                    "{good} good frame(s), and {failed} that failed or were noise; --json lists both"
                ));
            }
        }
    }
}
