use super::*;

/// A chip that has powered up, and a master that clocks it every `half` µs.
struct Master {
    chip: Chip,
    half: f64,
}

impl Master {
    fn new(half: f64) -> Self {
        let mut chip = Chip::default();
        chip.advance(500.0);
        Self { chip, half }
    }

    fn wait(&mut self, time: f64) {
        self.chip.advance(self.chip.now + time);
    }

    fn drive(&mut self, seln: bool, sclk: bool, mosi: bool) -> bool {
        self.wait(self.half);
        self.chip.control(Control { rstn: true, seln, sclk, mosi })
    }

    /// Returns the last byte that came back.
    fn access(&mut self, bytes: &[u8]) -> u8 {
        let mut answer = 0;
        for bit in bytes.iter().flat_map(|byte| (0..8).rev().map(move |i| byte >> i & 1 == 1)) {
            answer = answer << 1 | u8::from(self.drive(false, false, bit));
            self.drive(false, true, bit);
        }
        self.drive(true, false, false);
        answer
    }

    fn words(&mut self, words: &[u32]) {
        for (word, bit) in words.iter().flat_map(|word| (0..32).rev().map(move |bit| (word, bit))) {
            self.wait(0.5 / CLOCK_MHZ);
            self.chip.transmit(bit % 2 == 1, word >> bit & 1 == 1);
        }
    }
}

#[test]
fn the_data_sheets_example_tunes_it_and_samples_come_with_words_of_zeros() {
    let mut master = Master::new(0.1);
    assert_eq!([master.access(&[0, 0x0D, 0]), master.access(&[1, 2, 0])], [0x34, 2]);
    // Section 6.3.2: channel 2 from 863.625 MHz, at a spacing of 1.2 MHz.
    master.access(&[0x81, 0x04, 0x30, 0xF1, 0x86, 0x02, 0x00]);
    master.access(&[0x80, 0x0B, 0x12]);
    master.access(&[0x81, 0x0A, 0x02]);
    master.access(&[0x81, 0x03, 0x05]);
    assert_eq!((master.access(&[1, 2, 0]), master.chip.edge()), (6, None));
    master.wait(220.0);
    assert_eq!(master.chip.listening_hz(), Some(866.025e6));
    master.chip.antenna.extend([Sample::new(-4096, 1), Sample::new(4095, -1)]);
    let mut word =
        || (0..32).fold(0, |sum, _| sum << 1 | u32::from(master.chip.edge().unwrap().1[0]));
    assert_eq!([word(), word(), word()], [0xA000_4002, 0, 0x9FFE_7FFE]);
    assert_eq!(master.chip.fault, None);
}

#[test]
fn broken_rules_are_named() {
    const ON: u32 = 0x8001_4000;
    type Misuse = fn(&mut Master);
    let cases: [(Misuse, &str); 6] = [
        (|it| _ = it.access(&[0x82, 0x14, 0]), "0x0214 was written"),
        (|it| _ = it.access(&[0xC2, 0x03, 0]), "reserved"),
        (|it| it.words(&[0, ON, 0]), "ran dry"),
        (|it| it.words(&[0, ON >> 1]), "out of step"),
        (|it| it.words(&[0, 0x8001_8000]), "no sample"),
        (|it| it.half = 0.01, "SCLK"),
    ];
    for (misuse, rule) in cases {
        let mut master = Master::new(0.1);
        master.access(&[0x80, 0x0A, 0x17, 0x12]);
        master.access(&[0x82, 0x03, 0x03]);
        master.wait(210.0);
        assert_eq!(master.chip.fault, None);
        misuse(&mut master);
        master.access(&[0x02, 0x02, 0]);
        assert!(master.chip.fault.as_ref().unwrap().contains(rule), "{:?}", master.chip.fault);
    }
}

#[test]
fn the_flags_follow_figures_4_12_and_4_13_and_the_loop_back_echoes() {
    const WORD: u32 = 0x8000_4000;
    let mut master = Master::new(0.1);
    master.access(&[0x80, 0x0A, 0xB6, 0x12]);
    master.access(&[0x82, 0x03, 0x03]);
    master.wait(210.0);
    let mut flags_after = |words: &[u32]| {
        master.words(words);
        (master.access(&[0, 0x0C, 0]) >> 7, master.access(&[0, 0x0A, 0]) >> 6 & 1)
    };
    assert_eq!(flags_after(&[0, WORD]), (1, 0));
    assert_eq!(flags_after(&[0]), (0, 0), "a read clears SYNC");
    assert_eq!(flags_after(&[WORD, !WORD, WORD, WORD]), (0, 1), "only zeros bring it back in step");
    assert_eq!(flags_after(&[0, WORD]), (1, 0));
    for (word, echo) in [(1 << 16, true), (!(1 << 16), false)] {
        master.words(&[word]);
        assert_eq!(master.chip.edge().unwrap().1, [echo; 2]);
    }
    master.chip.undriven();
    assert_eq!((master.access(&[0, 0x0B, 0]), master.chip.fault), (0x92, None));
}
