//! The `marker` family.

mod sheet;
mod streams;

use crate::{
    CoreKind, Family,
    cores::{Codec, Core, Custom, Lanes, Make, Sheet, Stimulus},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng,
    codes::marker::{FLAGS, Spec},
    stream::{Beat, CycleModel, Port, UserField},
};
use chipwright_hdl::{any_core, codes::marker, stream::AnyCore};
use rand::Rng as _;
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "marker",
    flags: FLAGS,
    presets: &[],
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "marker-insert",
            make: Make::Encoder(|code| Ok(Arc::new(Inserter(*code.spec::<Spec>())))),
        },
        CoreKind {
            name: "marker-search",
            make: Make::Custom(|code| Ok(Arc::new(Searcher(*code.spec::<Spec>())))),
        },
    ],
};

struct Inserter(Spec);

impl Core for Inserter {
    fn circuit(&self) -> AnyCore {
        any_core!(marker::Inserter::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.encoder_model()
    }

    fn sheet(&self) -> Sheet {
        sheet::inserter(&self.0)
    }
}

impl Codec for Inserter {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }

    fn message_bits(&self, _: &dyn Code, rng: &mut Rng) -> usize {
        let longest = if rng.random() { 4 } else { 100 };
        rng.random_range(1..=longest)
    }
}

struct Searcher(Spec);

impl Core for Searcher {
    fn items(&self) -> Option<[Port; 2]> {
        Some([Port::new(self.0.quantiser().bits(), 1, false); 2])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(marker::Searcher::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.search_model()
    }

    fn sheet(&self) -> Sheet {
        sheet::searcher(&self.0)
    }

    fn output_fields(&self) -> Vec<UserField> {
        self.0.fields().all().into()
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(vec![streams::long(&self.0, rng)])
    }
}

impl Custom for Searcher {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        Ok(streams::of_kind(&self.0, kind, rng))
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        Ok((streams::one_frame(&self.0, rng), self.0.span()))
    }
}
