//! A child's `rst` and `advance` follow its parent's, natively and in Verilog alike.

use chipwright_cosim::{Build, PowerUp};
use chipwright_hdl::{emit, kernel::native, prelude::*};

block! {
    fn default() {}
    struct Counter {
        pub rst: Wire<In>,
        pub advance: Wire<In>,
        pub count: Bus<Out>::unsigned(4),
        held: Reg::unsigned(4),
    }
}

impl Logic for Counter {
    #[hdl_gen]
    fn update(&mut self) {
        self.count.next = self.held.val();
        if self.rst.val() {
            self.held.next = 0.into();
        } else if self.advance.val() {
            self.held.next = self.held.val() + 1;
        }
    }
}

block! {
    fn default() {}
    struct Counters {
        pub rst: Wire<In>,
        pub advance: Wire<In>,
        pub counts: Bus<Out>::unsigned(8),
        heirs: Vec<Counter> = several(1, Counter::default),
        contrary: Counter,
    }
}

impl Logic for Counters {
    #[hdl_gen]
    fn update(&mut self) {
        self.contrary.advance.next = !self.advance.val();
        self.counts.next = (self.contrary.count.val() << 4) | self.heirs[0].count.val();
    }
}

#[test]
fn children_inherit_what_the_kernel_does_not_assign() {
    let mut circuit = Counters::default();
    let verilog = emit(&circuit, "counters").unwrap().verilog;
    let library = Build { verilog: &verilog, ..Build::default() }.load(|| ()).unwrap();
    let mut chip = library.start(PowerUp::Random(1)).unwrap();
    let pins = ["rst", "advance", "clk", "counts"].map(|name| chip.pin(name).unwrap());
    let clocks = [(true, true, 0), (false, true, 0x01), (false, true, 0x02), (false, false, 0x12)];
    for (rst, advance, counts) in clocks.into_iter().chain([(true, false, 0)]) {
        (circuit.rst.next, circuit.advance.next) = (rst, advance);
        native::tick(&mut circuit);
        assert_eq!(circuit.counts.val().index(), counts);
        chip.set(pins[0], rst.into());
        chip.set(pins[1], advance.into());
        chip.settle().unwrap();
        chip.tick(pins[2]).unwrap();
        assert_eq!(chip.get(pins[3]), counts as u64);
    }
}
