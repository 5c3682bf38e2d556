//! An experiment's file as a whole.

use super::{Claim, Experiment, Figure, section::Section};
use chipwright_base::{Error, Result, text};
use std::path::Path;

const VERSION: &str = "1";
const MAX_FIGURES: usize = 100;

impl Experiment {
    /// Reads and validates a file. Files that it names are found beside it.
    pub fn read(path: &Path) -> Result<Self> {
        let directory = path.parent().unwrap_or(Path::new(""));
        Self::parse(&text::read(path)?, directory).map_err(|error| error.at(path.display()))
    }

    /// Validates the text of a file that lies in `directory`.
    pub fn parse(source: &str, directory: &Path) -> Result<Self> {
        let mut file = Section::parse(source)?;
        match file.text("version") {
            Some(version) if version == VERSION => {}
            Some(version) => {
                return Err(Error::input(format!(
                    "version {version} of the experiment file is unknown"
                ))
                .note(format!("this chipwright reads version {VERSION}")));
            }
            None => {
                return Err(Error::input("no version").help(format!("add `version = {VERSION}`")));
            }
        }
        let (title, notes) = (file.required("title")?, file.text("notes").unwrap_or_default());
        let (figure_tables, claim_tables) = (file.tables("figure"), file.tables("claim"));
        file.no_more_tables()?;
        if figure_tables.is_empty() {
            return Err(Error::input("an experiment needs a [[figure]]"));
        }
        if figure_tables.len() > MAX_FIGURES {
            return Err(Error::input(format!("an experiment has at most {MAX_FIGURES} figures")));
        }
        let mut figures: Vec<Figure> = Vec::new();
        for (number, table) in (1..).zip(figure_tables) {
            let figure = Figure::parse(table.inherit(&file), directory);
            figures.push(figure.map_err(|error| error.at(format_args!("figure {number}")))?);
        }
        let mut names: Vec<String> = figures.iter().flat_map(Figure::file_names).collect();
        names.sort_unstable();
        if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(Error::input(format!("two figures are called {}", pair[0])));
        }
        let claim = |(number, table)| {
            Claim::parse(table, &figures).map_err(|error| error.at(format_args!("claim {number}")))
        };
        let claims = (1..).zip(claim_tables).map(claim).collect::<Result<_>>()?;
        Ok(Self { title, notes, figures, claims })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str = "version = 1\ntitle = 'T'\nFrame_Bits = 64
        [[figure]]\nname = 'f'\nebn0 = '0:4:1'\ntarget-fer = 0.1
        curves = [{ name = 'a', k = 3, poly = [0o7, 0o5] }, { code = 'uncoded' }]
        [[claim]]\nclaim = 'C'\nfigure = 'f'\ncurve = 'a'\npaper = 1\ntolerance = 1";

    #[test]
    fn curves_inherit_keys_and_numbers_keep_their_base() {
        let experiment = Experiment::parse(FILE, Path::new("")).unwrap();
        let setup = &experiment.figures[0].variants[0].traces[0].setup;
        assert_eq!((setup.frame_bits, setup.code.flags.text("poly")), (Some(64), Some("0o7,0o5")));
    }

    #[test]
    fn a_code_file_is_found_beside_the_experiment_whatever_its_name() {
        let folder = tempfile::tempdir().unwrap();
        for name in ["mine.toml", "MINE.TOML", "mine.txt", "mine"] {
            std::fs::write(folder.path().join(name), "version = 1\ncode = 'cc1101'").unwrap();
            let experiment = Experiment::parse(&FILE.replace("uncoded", name), folder.path());
            let setup = &experiment.unwrap().figures[0].variants[0].traces[1].setup;
            assert_eq!(setup.select().unwrap().family.name, "conv", "{name}");
        }
    }

    #[test]
    fn mistakes_are_named_with_their_place() {
        for (right, wrong, cause) in [
            ("version = 1", "version = 2", "version 2"),
            ("name = 'f'", "name = '../f'", "figure 1: a figure's name"),
            ("ebn0 = '0:4:1'", "", "either ebn0 or esn0"),
            ("target-fer = 0.1", "", "claim 1: figure f has no target"),
            ("curve = 'a'", "curve = 'b'", "claim 1: figure f has no curve \"b\""),
            ("k = 3", "code = 'conv', kk = 3", "curve 1: --kk"),
            ("code = 'uncoded'", "code = 'uncoded', name = 'a'", "two curves are called"),
            ("paper = 1", "paper = 1\nunit = 2", "unknown key \"unit\""),
            ("paper = 1", "paper = nan", "must be a number"),
            ("[[claim]]", "[[claims]]", "unknown table"),
            ("ebn0 =", "axes = ['ebn0', 'esn0', 'ebn0']\nebn0 =", "an axis twice"),
            ("code = 'uncoded'", "code = 'uncodd'", "no preset, family or code file"),
            ("ebn0 =", "sweep = { channel = ['awgn', 'fog'] }\nebn0 =", "\"fog\""),
        ] {
            let error = Experiment::parse(&FILE.replace(right, wrong), Path::new("")).unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
        }
    }
}
