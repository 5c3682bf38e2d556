//! Cores in series, each under a name of its own.

use crate::kernel::tag::{Tag, Tagged};
use crate::prelude::*;
use rust_hdl_core::ast::{VerilogLink, VerilogLinkDetails, VerilogStatement};
use rust_hdl_core::prelude::Probe;

/// Joins each core's output to the next one's input.
pub struct Series {
    /// Drops every frame inside.
    pub rst: Wire<In>,
    /// The first core's input.
    pub s_axis: Sink,
    /// The last core's output.
    pub m_axis: Source,
    cores: Vec<(String, AnyCore)>,
    docs: [String; 3],
}

impl Series {
    /// Takes at least one core, each with a word to name it by, and the width of `m_axis_tuser`. `docs`
    /// describe the whole, its input and its output.
    pub fn new(named: Vec<(String, AnyCore)>, user_bits: usize, docs: [String; 3]) -> Self {
        let (first, last) = (&named[0].1.s_axis, &named[named.len() - 1].1.m_axis);
        let s_axis = Sink::new(first.data_bits(), first.user_bits());
        let m_axis = Source::new(last.data_bits(), user_bits);
        let mut cores: Vec<(String, AnyCore)> = Vec::new();
        for (word, core) in named {
            let word = word.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            let mut names = [word.clone()].into_iter().chain((2..).map(|n| format!("{word}{n}")));
            let name = names.find(|name| cores.iter().all(|(taken, _)| taken != name));
            cores.push((name.unwrap_or_default(), core));
        }
        Self { rst: Wire::default(), s_axis, m_axis, cores, docs }
    }

    fn members(&self) -> impl Iterator<Item = (&str, &dyn Block)> {
        let ports: [(&str, &dyn Block); 3] =
            [("rst", &self.rst), ("s_axis", &self.s_axis), ("m_axis", &self.m_axis)];
        ports
            .into_iter()
            .chain(self.cores.iter().map(|(name, core)| (name.as_str(), core as &dyn Block)))
    }
}

impl Logic for Series {
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.cores[0].1.s_axis);
        for index in 0..self.cores.len() {
            let (before, after) = self.cores.split_at_mut(index + 1);
            let core = &mut before[index].1;
            core.rst.next = self.rst.val();
            match after.first_mut() {
                Some((_, next)) => Stream::join(&mut core.m_axis, &mut next.s_axis),
                None => Stream::join(&mut core.m_axis, &mut self.m_axis),
            }
        }
    }

    fn hdl(&self) -> Verilog {
        let (mut links, mut source) = (Vec::new(), "s_axis".to_owned());
        for (name, _) in &self.cores {
            let (my_name, owner_name, other_name) =
                (String::new(), "rst".into(), format!("{name}$rst"));
            links.push(VerilogLink::Forward(VerilogLinkDetails {
                my_name,
                owner_name,
                other_name,
            }));
            links.extend(Stream::join_hdl("", &source, &format!("{name}$s_axis")));
            source = format!("{name}$m_axis");
        }
        links.extend(Stream::join_hdl("", &source, "m_axis"));
        Verilog::Combinatorial(vec![VerilogStatement::Link(links)])
    }
}

impl Block for Series {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {
        self.update();
        self.rst.update_all();
        self.s_axis.update_all();
        self.m_axis.update_all();
        self.cores.iter_mut().for_each(|(_, core)| core.update_all());
    }

    fn has_changed(&self) -> bool {
        self.members().any(|(_, member)| member.has_changed())
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        probe.visit_start_scope(name, self);
        for (field, doc) in
            ["", "s_axis", "m_axis"].iter().zip(&self.docs).filter(|(_, doc)| !doc.is_empty())
        {
            probe.visit_atom(field, &Tagged::constant(Tag::Doc(doc.clone())));
        }
        self.members().for_each(|(name, member)| member.accept(name, probe));
        probe.visit_end_scope(name, self);
    }
}
