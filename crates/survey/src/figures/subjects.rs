//! Which cores are measured, and on which parts.

use chipwright_base::Result;
use chipwright_boards::Part;
use chipwright_catalog::{
    Instance, Request,
    cores::Role,
    figures::{Figures, Row},
    preset_cores,
};
use chipwright_golden::params::Arch;

const SMALL: &str = "ice40-up5k";
pub(super) const FAST: &str = "ecp5-25f";

/// What the manual quotes beyond the presets: a core, its code, its flags and its part.
type Extra = (&'static str, &'static str, &'static [(&'static str, &'static str)], &'static str);
const EXTRAS: &[Extra] = &[
    ("bch-decoder", "bch-255-63", &[("arch", "fast")], SMALL),
    ("cck-decoder", "cck-11", &[], "ice40-hx8k"),
    ("viterbi", "wifi-k7", &[("butterflies", "4")], SMALL),
    ("viterbi", "wifi-k7", &[("termination", "stream"), ("bits-per-clock", "5")], FAST),
    ("viterbi", "wifi-k7", &[("termination", "stream"), ("bits-per-clock", "10")], "ecp5-85f"),
    ("polar-sc", "polar-256-64", &[("clocks-per-frame", "8")], FAST),
    ("polar-sc", "polar-256-64", &[("list", "4"), ("crc", "crc11")], FAST),
    ("polar-sc", "polar-256-64", &[("list", "4"), ("crc", "crc11"), ("arch", "fast")], FAST),
    ("oqpsk-rx", "oqpsk-32-4", &[("arch", "small")], SMALL),
    ("oqpsk-rx", "tbc-8", &[], FAST),
    ("oqpsk-subghz-rx", "tbc-4", &[], FAST),
];

/// A core to measure.
pub struct Subject {
    /// The core.
    pub core: Instance,
    /// The flags that follow its preset.
    pub flags: String,
    /// The first of these that it fits counts.
    pub parts: Vec<Part>,
}

impl Subject {
    fn new(core: &str, code: &str, flags: &[(&str, &str)], parts: &[&str]) -> Result<Self> {
        let request =
            flags.iter().fold(Request::named(code), |it, (flag, value)| it.with(flag, value));
        let words: Vec<String> =
            flags.iter().map(|(flag, value)| format!("--{flag} {value}")).collect();
        let parts = parts.iter().map(|name| Part::find(name)).collect::<Result<_>>()?;
        Ok(Self { core: request.core(core)?, flags: words.join(" "), parts })
    }

    /// Its row, unless the core has changed since `figures` were measured.
    pub fn row_in<'f>(&self, figures: &'f Figures) -> Result<Option<&'f Row>> {
        let on_its_part = |row: &Row| self.parts.iter().any(|part| part.name == row.placed.part);
        Ok(figures
            .of(&self.core)?
            .into_iter()
            .find(|row| row.flags == self.flags && on_its_part(row)))
    }

    /// Whether both give the same bits, as two architectures of one decoder do.
    pub(super) fn decodes_as(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|it| {
            let speeds: Vec<_> =
                it.core.core().choices().into_iter().filter(|it| it.usual.is_none()).collect();
            let counts =
                |flag: &str| flag != Arch::FLAG.name && speeds.iter().all(|it| it.flag != flag);
            let params = it.core.selection().params.iter().filter(|(flag, _)| counts(flag));
            (it.core.selection().family.name, it.core.kind().name, params.collect::<Vec<_>>())
        });
        ours == theirs
    }
}

/// Every core of every preset, each decoder in both architectures, and a few more.
pub fn subjects() -> Result<Vec<Subject>> {
    let mut all = Vec::new();
    for (_, core) in preset_cores()? {
        let (name, code) = (core.kind().name, &*core.selection().name);
        let has_arch = core.selection().family.flag(Arch::FLAG.name).is_some();
        match core.codec() {
            Some((_, Role::Decoder)) if has_arch => {
                for (arch, parts) in [("small", &[SMALL, FAST][..]), ("fast", &[FAST])] {
                    all.push(Subject::new(name, code, &[(Arch::FLAG.name, arch)], parts)?);
                }
            }
            Some(_) => all.push(Subject::new(name, code, &[], &[SMALL, FAST])?),
            None => all.push(Subject::new(name, code, &[], &[FAST])?),
        }
    }
    for &(core, code, flags, part) in EXTRAS {
        let kin = |it: &Subject| (it.core.kind().name, &*it.core.selection().name) == (core, code);
        let after = all.iter().rposition(kin).map_or(all.len(), |at| at + 1);
        all.insert(after, Subject::new(core, code, flags, &[part])?);
    }
    Ok(all)
}
