//! The block interleaver, and the `interleave` family.

use crate::{
    CoreKind, Family, Selection,
    cores::{Codec, Core, Custom, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Rng,
    codes::interleaver::{self, FLAGS, PRESETS, Spec},
    stream::{Beat, CycleModel, Port},
};
use chipwright_hdl::{any_core, codes::interleaver::Transposer, stream::AnyCore};
use rand::Rng as _;
use std::sync::Arc;

pub(crate) static FAMILY: Family = Family {
    name: "interleave",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind { name: "interleaver", make: Make::Encoder(|code| make(code, Role::Encoder)) },
        CoreKind { name: "deinterleaver", make: Make::Decoder(|code| make(code, Role::Decoder)) },
    ],
};

/// The core that writes a block of items by rows, and reads it by columns.
pub struct Interleaver {
    /// What it is to a code, if it serves one.
    role: Option<Role>,
    bits: usize,
    rows: usize,
    columns: usize,
}

impl Interleaver {
    /// For items of up to 64 `bits`, in blocks of at most 65,536. To undo it, exchange `rows` and `columns`.
    pub fn new(bits: usize, rows: usize, columns: usize) -> Result<Self> {
        if !(1..=64).contains(&bits) {
            return Err(Error::input(format!("`bits` is {bits}, but must be from 1 to 64")));
        } else if rows.min(columns) < 2 || rows.saturating_mul(columns) > 1 << 16 {
            return Err(Error::input(format!(
                "a block cannot have {rows} rows and {columns} columns"
            ))
            .note("it has at least 2 of each, and at most 65,536 items"));
        }
        Ok(Self { role: None, bits, rows, columns })
    }
}

fn make(code: &Selection, role: Role) -> Result<Arc<dyn Codec>> {
    let spec = code.spec::<Spec>();
    let (bits, rows, columns) = match role {
        Role::Encoder => (1, spec.codewords(), spec.n()),
        Role::Decoder => (spec.quantiser().bits(), spec.n(), spec.codewords()),
    };
    Ok(Arc::new(Interleaver { role: Some(role), bits, rows, columns }))
}

impl Core for Interleaver {
    fn items(&self) -> Option<[Port; 2]> {
        Some([Port::new(self.bits, 1, false); 2])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(Transposer::new(self.bits, self.rows, self.columns))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        interleaver::cycle_model(self.rows, self.columns)
    }

    fn sheet(&self) -> Sheet {
        let Self { bits, rows, columns, .. } = *self;
        let (title, item) = match self.role {
            None => (
                format!("interleaver of {rows} rows and {columns} columns"),
                format!("an item of {bits} bits"),
            ),
            Some(Role::Encoder) => {
                (format!("interleaver over {rows} codewords of {columns} bits"), "a bit".to_owned())
            }
            Some(Role::Decoder) => (
                format!("deinterleaver over {columns} codewords of {rows} bits"),
                format!("a soft value of {bits} bits, which passes unchanged"),
            ),
        };
        let block = rows * columns;
        Sheet {
            title,
            input: item.clone(),
            output: item,
            behaviour: vec![
                format!("It writes {rows} rows of {columns} items, and reads them by columns."),
                format!(
                    "Every {block} beats are a block, which leaves as one frame, so `s_axis_tlast` \
                     may be tied low. If it comes within a block, the core fills that with a zero \
                     on each clock, and takes nothing meanwhile."
                ),
            ],
            timing: "It takes an item on every clock. A block enters the output slice an item per \
                     clock, from 2 clocks after its last beat."
                .to_owned(),
            limits: vec![
                "An encoder marks each codeword with `tlast`. Do not pass that to this core, or it \
                 fills a block for every codeword."
                    .to_owned(),
            ],
            ..Sheet::default()
        }
    }

    fn quiet_clocks(&self) -> usize {
        2 * self.rows * self.columns + 1024
    }
}

impl Codec for Interleaver {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }

    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        super::uncoded::signs(self, beats, self.bits)
    }
}

impl Custom for Interleaver {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let block = self.nominal(rng)?.0;
        Ok(if kind == Stimulus::WrongLength { frames::wrong_length(&block, rng) } else { block })
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        let items = self.rows * self.columns;
        let item = |_| rng.random::<u64>() >> (64 - self.bits);
        Ok((Beat::frame((0..items).map(item)), items * self.bits))
    }
}
