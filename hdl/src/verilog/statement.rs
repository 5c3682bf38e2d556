//! Translates the statements of rust-hdl's AST. Loops unroll, and known conditions pick a branch.

use super::expression::{Target, Translator};
use super::netlist::{Action, Clocked, Place};
use super::path::{self, show};
use super::{graph::Id, refusal::Refusal, symbols::unknown, value::Value};
use rust_hdl_core::ast::{
    VerilogBlockOrConditional as Else, VerilogCase, VerilogExpression, VerilogLink,
    VerilogStatement as Statement,
};
use std::{collections::BTreeMap, rc::Rc};

/// What one branch does.
#[derive(Default)]
struct Effects {
    /// The nets that it assigns; `None` where only some paths through it do.
    drives: BTreeMap<usize, Option<Id>>,
    clocked: Vec<Clocked>,
}

struct Walker<'a> {
    kernel: &'a mut Translator,
    /// The branches around the present statement, outermost first.
    branches: Vec<Effects>,
    /// The comments on the present statement, and on those around it.
    comments: Vec<Rc<str>>,
    /// How many assignments there have been.
    turns: usize,
}

type Outcome = Result<(), Refusal>;

/// Fills the netlist's heading, drivers and clocked block from a kernel's body.
pub fn translate(kernel: &mut Translator, mut body: &[Statement]) -> Outcome {
    while let [Statement::Comment(text), rest @ ..] = body {
        kernel.netlist.heading.push(quoted(text));
        body = rest;
    }
    let mut walker = Walker { kernel, branches: Vec::new(), comments: Vec::new(), turns: 0 };
    let Effects { drives, clocked } = walker.branch(|walker| walker.block(body))?;
    kernel.netlist.clocked = clocked;
    for (net, driver) in drives {
        kernel.netlist.nets[net].driver = driver;
    }
    Ok(())
}

/// The words within a macro call's string literal.
fn quoted(call: &str) -> Rc<str> {
    let text = call.split_once('"').filter(|(name, _)| name.contains('!')).map_or(call, |s| s.1);
    let text = text.strip_suffix("\")").unwrap_or(text).replace('\\', "");
    text.split_whitespace().collect::<Vec<_>>().join(" ").into()
}

impl Walker<'_> {
    fn innermost(&mut self) -> &mut Effects {
        self.branches.last_mut().expect("statements are walked within a branch")
    }

    fn branch(&mut self, walk: impl FnOnce(&mut Self) -> Outcome) -> Result<Effects, Refusal> {
        self.branches.push(Effects::default());
        walk(self)?;
        Ok(self.branches.pop().unwrap_or_default())
    }

    /// A comment belongs to the next statement, and goes wherever that goes.
    fn block(&mut self, block: &[Statement]) -> Outcome {
        let around = self.comments.len();
        for statement in block {
            self.statement(statement)?;
            if !matches!(statement, Statement::Comment(_)) {
                self.comments.truncate(around);
            }
        }
        self.comments.truncate(around);
        Ok(())
    }

    fn at_edge(&mut self, action: Action) {
        let comments = self.comments.clone();
        self.innermost().clocked.push(Clocked { action, comments });
    }

    fn statement(&mut self, statement: &Statement) -> Outcome {
        match statement {
            Statement::Assignment(VerilogExpression::Signal(name), value) => {
                let value = self.kernel.value(value);
                self.assign(name, &value.map_err(|why| format!("`{}`: {why}", show(name)))?)
            }
            Statement::If(branch) => {
                let test = self.kernel.value(&branch.test)?;
                let otherwise = |walker: &mut Self| match &branch.otherwise {
                    Else::Block(block) => walker.block(block),
                    Else::Conditional(next) => walker.statement(next),
                    Else::None => Ok(()),
                };
                self.choose(&test, |walker| walker.block(&branch.then), otherwise)
            }
            Statement::Match(choice) => {
                let subject = self.kernel.value(&choice.test)?;
                self.arms(&subject, &choice.cases)
            }
            Statement::Loop(body) => (body.from.as_usize()..body.to.as_usize()).try_for_each(|i| {
                self.kernel.loops.push((body.index.clone(), i));
                self.block(&body.block)?;
                self.kernel.loops.pop();
                Ok(())
            }),
            Statement::Comment(text) => {
                self.comments.push(quoted(text));
                Ok(())
            }
            Statement::Link(links) => links.iter().try_for_each(|link| self.link(link)),
            Statement::Macro(block) => self.block(block),
            Statement::Assignment(..) | Statement::SliceAssignment { .. } => {
                Err("it assigns to part of a net; use a vector of nets".into())
            }
        }
    }

    fn link(&mut self, link: &VerilogLink) -> Outcome {
        let (ends, from, to) = match link {
            VerilogLink::Forward(ends) => (ends, &ends.owner_name, &ends.other_name),
            VerilogLink::Backward(ends) => (ends, &ends.other_name, &ends.owner_name),
            VerilogLink::Bidirectional(_) => return Err("it has a bidirectional link".into()),
        };
        let within = |end: &str| match ends.my_name.trim_start_matches('$') {
            "" => end.to_owned(),
            field => format!("{end}${field}"),
        };
        let value = self.kernel.named(&path::parse(&within(from))?)?;
        self.assign(&within(to), &value)
    }

    /// Rust has checked that the arms cover every value, so the last needs no test.
    fn arms(&mut self, subject: &Value, arms: &[VerilogCase]) -> Outcome {
        let Some((arm, rest)) = arms.split_first() else { return Ok(()) };
        let graph = &mut self.kernel.netlist.graph;
        let pattern = match (arm.condition.as_str(), path::number(&arm.condition)) {
            _ if rest.is_empty() => return self.block(&arm.block),
            ("default", _) => return self.block(&arm.block),
            (truth @ ("true" | "false"), _) => graph.truth(truth == "true"),
            (_, Some(number)) => graph.integer(number),
            (name, None) if name.contains('$') => self.kernel.named(&path::parse(name)?)?,
            (name, None) => return Err(format!("the pattern `{name}` is no literal or variant")),
        };
        let test = self.kernel.netlist.graph.equal(subject, &pattern, false);
        self.choose(&test, |walker| walker.block(&arm.block), |walker| walker.arms(subject, rest))
    }

    fn choose(
        &mut self,
        test: &Value,
        then: impl FnOnce(&mut Self) -> Outcome,
        otherwise: impl FnOnce(&mut Self) -> Outcome,
    ) -> Outcome {
        let test = self.kernel.netlist.graph.low_bits(test, 1);
        match self.kernel.netlist.graph.filled_with(test) {
            Some(true) => return then(self),
            Some(false) => return otherwise(self),
            None => {}
        }
        let (then, otherwise) = (self.branch(then)?, self.branch(otherwise)?);
        let only_otherwise = otherwise.drives.keys().filter(|net| !then.drives.contains_key(net));
        let nets: Vec<usize> = then.drives.keys().chain(only_otherwise).copied().collect();
        for &net in &nets {
            let before = self.branches.iter().rev().find_map(|branch| branch.drives.get(&net));
            let [a, b] = [&then, &otherwise].map(|side| *side.drives.get(&net).or(before)?);
            let driver = a.zip(b).map(|(a, b)| self.kernel.netlist.graph.mux(test, a, b));
            self.innermost().drives.insert(net, driver);
        }
        if !(then.clocked.is_empty() && otherwise.clocked.is_empty()) {
            self.at_edge(Action::If(test, then.clocked, otherwise.clocked));
        }
        Ok(())
    }

    fn assign(&mut self, name: &str, value: &Value) -> Outcome {
        let target = self.kernel.resolve(String::new(), &path::parse(name)?)?;
        self.write(&target, value)
    }

    fn write(&mut self, target: &Target, value: &Value) -> Outcome {
        let path = match target {
            Target::Path(path) => path,
            Target::Choice(index, elements) => {
                return elements.iter().enumerate().try_for_each(|(number, element)| {
                    let number = self.kernel.netlist.graph.integer(number.into());
                    let test = self.kernel.netlist.graph.equal(index, &number, false);
                    self.choose(&test, |walker| walker.write(element, value), |_| Ok(()))
                });
            }
        };
        let index = self.kernel.symbols.net(path).ok_or_else(|| unknown(path))?;
        let net = &mut self.kernel.netlist.nets[index];
        let bits = self.kernel.netlist.graph.low_bits(value, net.shape.bits);
        match net.place {
            _ if net.shape.bits == 0 => {}
            Place::Input | Place::FromChild(_) => {
                return Err(format!("`{}` is driven from elsewhere", show(path)));
            }
            Place::Register(_) => self.at_edge(Action::Set(index, bits)),
            _ => {
                self.turns += 1;
                net.turn = self.turns;
                for comment in &self.comments {
                    if !net.comments.contains(comment) {
                        net.comments.push(comment.clone());
                    }
                }
                self.innermost().drives.insert(index, Some(bits));
            }
        }
        Ok(())
    }
}
