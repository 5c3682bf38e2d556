//! Measures every preset's cores, for the manual and the data sheets.

mod plot;
mod subjects;

pub use plot::plot;
pub use subjects::{Subject, subjects};

use crate::{Losses, placed};
use chipwright_base::{Error, Result};
use chipwright_catalog::{
    cores::Role,
    figures::{Figures, Row},
};
use chipwright_flow::{Flow, Seeds};
use rayon::prelude::*;

const METHOD: &str = include_str!("method.md");

fn place(flow: &Flow, subject: &Subject) -> Result<Row> {
    let Subject { core, flags, parts } = subject;
    for &part in parts {
        if let Some(placed) = placed::measure(flow, core, part, Seeds::default())? {
            let (name, code) = (core.kind().name.to_owned(), core.selection().name.clone());
            let (flags, digest, tools) =
                (flags.clone(), core.digest()?, flow.versions(part.family)?);
            return Ok(Row { core: name, code, flags, digest, placed, loss_db: None, tools });
        }
    }
    Err(Error::check(format!("{} fits none of its parts", core.command_line())))
}

/// The figures of `subjects`. Rows of `known` whose core has not changed are kept as they are.
pub fn measure(
    flow: &Flow,
    subjects: &[Subject],
    known: &Figures,
    progress: fn(&str),
) -> Result<Figures> {
    let row = |subject: &Subject| match subject.row_in(known)? {
        Some(row) => Ok(row.clone()),
        None => place(flow, subject),
    };
    // One at a time from the front, so that no thread is left with all the large ones.
    let mut rows: Vec<_> =
        subjects.iter().enumerate().par_bridge().map(|(at, it)| (at, row(it))).collect();
    rows.sort_by_key(|&(at, _)| at);
    let mut rows = rows.into_iter().map(|(_, row)| row).collect::<Result<Vec<Row>>>()?;
    for (at, subject) in subjects.iter().enumerate() {
        if rows[at].loss_db.is_some() || !matches!(subject.core.codec(), Some((_, Role::Decoder))) {
            continue;
        }
        let twin = (0..at).find(|&other| subjects[other].decodes_as(subject));
        rows[at].loss_db = match twin {
            Some(other) => rows[other].loss_db,
            None => {
                let selection = subject.core.selection();
                progress(&format!("Measuring the loss of {}", selection.command_line()));
                Some(Losses::new(selection.request(), Figures::FER, 1)?.of(selection.request())?)
            }
        };
    }
    Ok(Figures { version: Figures::VERSION, rows })
}

/// The page of the manual that lists `figures`.
pub fn page(figures: &Figures) -> String {
    let mut tools: Vec<&str> = figures.rows.iter().flat_map(|row| row.tools.split(", ")).collect();
    tools.sort_unstable();
    tools.dedup();
    let mut text = METHOD
        .replace("{tools}", &tools.join(", "))
        .replace("{errors}", &Losses::ERRORS.to_string());
    for (title, decoders) in [("Decoders", true), ("Encoders, radios and receivers", false)] {
        let [headings, rule] = Row::HEADINGS;
        text += &format!("\n## {title}\n\n| Core | `--code` {headings}\n|---|---{rule}\n");
        for row in figures.rows.iter().filter(|row| row.loss_db.is_some() == decoders) {
            let code = format!("{} {}", row.code, row.flags);
            text += &format!("| `{}` | `{}` {}\n", row.core, code.trim_end(), row.cells());
        }
    }
    text
}
