//! Parses the names in rust-hdl's AST. It keeps `self.lanes[2 * i].sum` as the text
//! `lanes[2*i]$sum`, so whatever stands between brackets is read here.

use super::refusal::Refusal;
use num_bigint::BigInt;

/// One part of a name.
#[derive(Debug, PartialEq)]
pub enum Step {
    Field(String),
    Index(Term),
}

/// An expression between brackets.
#[derive(Debug, PartialEq)]
pub enum Term {
    Number(BigInt),
    Path(Vec<Step>),
    /// `.len()` of a vector.
    Length(Vec<Step>),
    /// `.index()`, which leaves the arithmetic of fixed widths.
    Plain(Box<Term>),
    Binary(&'static str, Box<Term>, Box<Term>),
}

/// Rust's binary operators, loosest first.
const LEVELS: [&[&str]; 6] = [&["|"], &["^"], &["&"], &["<<", ">>"], &["+", "-"], &["*", "/", "%"]];

/// The steps of `text`, without a final `next`.
pub fn parse(text: &str) -> Result<Vec<Step>, Refusal> {
    let squeezed: String = text.split_whitespace().collect();
    let mut parser = Parser { rest: squeezed.strip_suffix("$next").unwrap_or(&squeezed) };
    parser.path().filter(|_| parser.rest.is_empty()).ok_or_else(|| {
        format!("cannot read `{}`: an index holds only names, numbers and arithmetic", show(text))
    })
}

/// A name as it was written in Rust.
pub fn show(path: &str) -> String {
    path.replace('$', ".")
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> Option<&'a str> {
        let end = self.rest.find(|c: char| !c.is_alphanumeric() && c != '_');
        let (word, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        (!word.is_empty()).then_some(word)
    }

    fn path(&mut self) -> Option<Vec<Step>> {
        self.eat("self$");
        let mut steps = vec![Step::Field(self.word()?.into())];
        loop {
            let before = self.rest;
            if self.eat("[") {
                steps.push(Step::Index(self.term(0)?));
                self.eat("]").then_some(())?;
            } else if self.eat("$")
                && let Some(field) = self.word()
                && !self.rest.starts_with('(')
            {
                steps.push(Step::Field(field.into()));
            } else {
                self.rest = before;
                return Some(steps);
            }
        }
    }

    fn term(&mut self, level: usize) -> Option<Term> {
        let Some(operators) = LEVELS.get(level) else { return self.operand() };
        let mut left = self.term(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.eat(operator)) {
            left = Term::Binary(operator, left.into(), self.term(level + 1)?.into());
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Term> {
        let mut term = if self.eat("(") {
            self.term(0).filter(|_| self.eat(")"))?
        } else if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            Term::Number(number(self.word()?)?)
        } else {
            let steps = self.path()?;
            if self.eat("$len()") { Term::Length(steps) } else { Term::Path(steps) }
        };
        loop {
            if self.eat("$index()") {
                term = Term::Plain(term.into());
            } else if !self.eat("$val()") {
                return Some(term);
            }
        }
    }
}

/// The value of an integer literal of Rust.
pub fn number(text: &str) -> Option<BigInt> {
    let digits = text.split(['u', 'i']).next()?.replace('_', "");
    let bases = [("0x", 16), ("0o", 8), ("0b", 2), ("", 10)];
    let (digits, base) =
        bases.iter().find_map(|&(prefix, base)| Some((digits.strip_prefix(prefix)?, base)))?;
    BigInt::parse_bytes(digits.as_bytes(), base)
}
