//! The text keeps what its source says, and holds nothing that does no work.

use chipwright_base::design::Site;
use chipwright_hdl::{emit, emit_mapped, prelude::*};

block! {
    fn default() {}
    /// Watches for a [`Word`].
    ///
    /// This paragraph is for Rust.
    struct Matcher {
        pub rst: Wire<In>,
        /// Verilator would obey a comment that began so.
        pub seen: Bus<In>::unsigned(8),
        pub peak: Wire<Out>,
        pub always_ready: Wire<Out>,
        pub low: Bus<Out>::unsigned(4),
        /// What a frame begins with.
        sync: Const::new(0xa7),
        offset: Const::new(-3),
        moved: Bus<Local>::unsigned(8),
        checks, copy: Wire<Local>,
        found, never: Flag,
        checked: Switch::new(false),
    }
}

impl Logic for Matcher {
    #[hdl_gen]
    fn update(&mut self) {
        self.always_ready.next = true;
        self.low.next = self.seen.val();
        self.checks.next = self.checked.val();
        comment!("Only with a check.");
        if self.checked.val() {
            self.never.next = true;
        }
        comment!("Takes off the bias.");
        self.moved.next = self.seen.val() + self.offset.val();
        comment!("One below will do.");
        self.found.next = self.moved.val() == self.sync.val() - 1 || self.checks.val();
        self.copy.next = self.found.val();
        self.peak.next = self.copy.val() || self.never.val();
        if self.checks.val() || self.seen.val() == self.sync.val() {
            self.never.next = false;
        }
    }
}

block! {
    fn default() {}
    struct Wrapper {
        pub seen: Bus<In>::unsigned(16),
        pub peak, always_ready: Wire<Out>,
        pub low: Bus<Out>::unsigned(4),
        matcher: Matcher,
    }
}

impl Logic for Wrapper {
    #[hdl_gen]
    fn update(&mut self) {
        self.matcher.seen.next = self.seen.val() >> 8;
        self.peak.next = self.matcher.peak.val();
        self.always_ready.next = self.matcher.always_ready.val();
        self.low.next = self.matcher.low.val();
    }
}

block! {
    fn default() {}
    struct Top {
        pub seen: Bus<In>::unsigned(16),
        pub quiet: Wire<Out>,
        pub low: Bus<Out>::unsigned(4),
        peak: Wrapper,
    }
}

impl Logic for Top {
    #[hdl_gen]
    fn update(&mut self) {
        self.peak.seen.next = self.seen.val();
        self.low.next = self.peak.low.val();
        comment!("Nothing has been found.");
        self.quiet.next = self.peak.always_ready.val() && !self.peak.peak.val();
    }
}

#[test]
fn names_and_comments_stay_and_idle_wires_go() {
    let verilog = emit(&Top::default(), "top").unwrap().verilog;
    assert_eq!(verilog, include_str!("review.v"), "\n{verilog}");
}

#[test]
fn the_map_has_each_value_that_a_statement_reads() {
    let (design, map) = emit_mapped(&Top::default(), "top").unwrap();
    let value = |(span, site): &(std::ops::Range<usize>, Site)| match site {
        Site::Value { target, bits, .. } => {
            Some((target.clone(), *bits, &design.verilog[span.clone()]))
        }
        _ => None,
    };
    let found: Vec<_> = map.sites().iter().filter_map(value).collect();
    let expected = [
        ("low", 4, "seen[11:8]"),
        ("quiet", 1, "!peak"),
        ("peak_seen", 8, "seen[15:8]"),
        ("moved", 8, "seen + OFFSET"),
        ("peak", 1, "found"),
        ("found", 1, "moved == (SYNC - 8'd1)"),
    ];
    assert_eq!(found, expected.map(|(target, bits, text)| (target.to_owned(), bits, text)));
}
