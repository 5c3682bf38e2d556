//! Text that is folded to a width, and that remembers where its values lie.

use chipwright_base::design::{Site, SourceMap};
use std::rc::Rc;

const COLUMNS: usize = 100;
/// A declaration longer than this does not push its neighbours' comments to the right.
const LONGEST_ALIGNED: usize = 42;
/// Tools take a comment that begins with one of these as an order.
const PRAGMAS: [&str; 7] =
    ["altera", "ambit", "cadence", "pragma", "synopsys", "synthesis", "verilator"];

#[derive(Default)]
pub struct Page {
    pub text: String,
    pub map: SourceMap,
}

/// The lines of `text`, folded at spaces, if the first begins at column `first` and the others at `later`.
fn folded(text: &str, first: usize, later: usize) -> Vec<&str> {
    let (mut lines, mut start, mut end) = (Vec::new(), 0, 0);
    for word in text.split(' ') {
        let column = if lines.is_empty() { first } else { later };
        if end > start && column + end - start + word.len() > COLUMNS {
            lines.push(&text[start..end - 1]);
            start = end;
        }
        end += word.len() + 1;
    }
    lines.push(&text[start..]);
    lines
}

impl Page {
    /// Declarations, each with its doc comment beside it. The nets of one field show theirs once.
    pub fn declarations(rows: Vec<(String, Option<Rc<str>>)>) -> Self {
        let lengths = rows.iter().filter(|(_, doc)| doc.is_some()).map(|(row, _)| row.len());
        let aligned = lengths.filter(|&length| length <= LONGEST_ALIGNED).max().unwrap_or(0);
        let (mut page, mut last) = (Self::default(), None::<Rc<str>>);
        for (row, doc) in rows {
            match doc
                .as_ref()
                .filter(|doc| !last.as_ref().is_some_and(|last| Rc::ptr_eq(last, doc)))
            {
                Some(doc) if row.len() <= aligned => {
                    page.push(&format!("  {row:aligned$}  "));
                    page.comment(doc, aligned + 4);
                }
                Some(doc) => {
                    page.remark(doc, 1);
                    page.code(&row, 1);
                }
                None => page.code(&row, 1),
            }
            last = doc;
        }
        page
    }

    pub fn push(&mut self, text: &str) {
        self.text += text;
    }

    /// Notes that `site` is here.
    pub fn mark(&mut self, site: Site) {
        self.map.add(self.text.len()..self.text.len(), site);
    }

    pub fn append(&mut self, other: Self) {
        self.map.include(other.map, self.text.len());
        self.text += &other.text;
    }

    /// Leaves a blank line, unless that would open the page or a block.
    pub fn skip(&mut self) {
        if !(self.text.is_empty()
            || ["\n\n", "begin\n", "(\n"].iter().any(|end| self.text.ends_with(end)))
        {
            self.push("\n");
        }
    }

    /// Appends `other` after a blank line, unless it is empty.
    pub fn section(&mut self, other: Self) {
        if !other.text.is_empty() {
            self.skip();
            self.append(other);
        }
    }

    /// A comment that begins here, which is at `column`.
    fn comment(&mut self, text: &str, column: usize) {
        for (number, line) in folded(text, column + 3, column + 3).into_iter().enumerate() {
            let is_order = PRAGMAS.iter().any(|pragma| line.to_lowercase().starts_with(pragma));
            let indent = " ".repeat(if number == 0 { 0 } else { column });
            self.push(&format!("{indent}// {}{line}\n", if is_order { "... " } else { "" }));
        }
    }

    /// A comment on lines of its own.
    pub fn remark(&mut self, text: &str, depth: usize) {
        self.push(&"  ".repeat(depth));
        self.comment(text, 2 * depth);
    }

    pub fn code(&mut self, text: &str, depth: usize) {
        self.statement([text, "", ""], None, depth);
    }

    /// A line of code in three parts, of which the second may be a `site`.
    pub fn statement(&mut self, parts: [&str; 3], site: Option<Site>, depth: usize) {
        let (whole, first, later) = (parts.concat(), 2 * depth, 2 * depth + 4);
        let (mut span, mut passed) = (0..0, 0);
        let (start, end) = (parts[0].len(), parts[0].len() + parts[1].len());
        for (number, line) in folded(&whole, first, later).into_iter().enumerate() {
            self.push(&" ".repeat(if number == 0 { first } else { later }));
            for (from, to) in [(start, &mut span.start), (end, &mut span.end)] {
                if (passed..=passed + line.len()).contains(&from) {
                    *to = self.text.len() + from - passed;
                }
            }
            passed += line.len() + 1;
            self.push(line);
            self.push("\n");
        }
        if let Some(site) = site {
            self.map.add(span, site);
        }
    }
}
