//! Where the paths of a list find their past.

use super::steps::Steps;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let paths = spec.list();
    }
    /// A fork copies no memory. For each stage, a path remembers which path it was when that
    /// stage's node last began a child: that path's memories hold the node's soft values, and its
    /// left codeword.
    pub struct Pointers {
        pub advance: Wire<In>,
        pub load: Wire<In>,
        /// The message is leaving, so the first origin is the best path.
        pub emit: Wire<In>,
        /// The step is an F or a G.
        pub computes: Wire<In>,
        /// A step begins.
        pub begins: Wire<In>,
        /// It looks back past a child.
        pub follows: Wire<In>,
        pub stage: Bus<In>::unsigned(Steps::stage_bits(spec)),
        /// Each path takes its parent's pointers.
        pub settle: Wire<In>,
        pub parents: Bus<In>::unsigned(paths * log2(paths)),
        /// For each path, whose memories hold its node, from the step's second clock on.
        pub origins: Bus<Out>::unsigned(paths * log2(paths)),
        /// Entry `stage * paths + path`.
        pointer: Vec<Reg> = vec![Reg::up_to(paths - 1); spec.stages() * paths],
        parent: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        origin: Vec<Reg> = vec![Reg::up_to(paths - 1); paths],
        best: Reg::up_to(paths - 1),
        paths: Int::new(paths),
        path_bits: Int::new(log2(paths)),
        stages: Int::new(spec.stages()),
    }
}

impl Logic for Pointers {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("For each stage and path, whose memories hold its node.");
        for p in 0..self.paths.val() {
            self.parent[p].next = self.parents.val() >> (p * self.path_bits.val());
            if self.advance.val() && self.begins.val() {
                self.origin[p].next = p.into();
            }
            for s in 0..self.stages.val() {
                if self.settle.val() {
                    for q in 0..self.paths.val() {
                        if q == 0 || self.parent[p].val() == q {
                            self.pointer[s * self.paths.val() + p].next =
                                self.pointer[s * self.paths.val() + q].val();
                        }
                    }
                }
                if self.advance.val()
                    && self.begins.val()
                    && self.stage.val() == s
                    && self.follows.val()
                {
                    self.origin[p].next = self.pointer[s * self.paths.val() + p].val();
                }
                if self.load.val()
                    || (self.advance.val()
                        && self.begins.val()
                        && self.stage.val() == s
                        && self.computes.val())
                {
                    self.pointer[s * self.paths.val() + p].next = p.into();
                }
            }
        }
        if self.settle.val() {
            self.best.next = self.parent[0].val();
        }
        if self.emit.val() {
            self.origin[0].next = self.best.val();
        }
        self.origins.next = self.origin.val();
    }
}
