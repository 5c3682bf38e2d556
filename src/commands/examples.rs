//! The examples at the end of each command's help.

/// Each without the program's name. The first word is the command.
const EXAMPLES: &str = "\
presets
presets wifi-k7
gen decoder --code wifi-k7 --out rtl
gen viterbi --k 5 --poly 0o23,0o35 --name my_viterbi --out rtl
gen decoder --code ccsds-tm --bus-bits 32 --reset low --out rtl
cosim decoder --code wifi-k7
cosim decoder --code wifi-k7 --verilog my_decoder.v --wave mismatch.vcd
mutate encoder --code fcs-16 --min-caught 95
encode --code rs-255-223 message.bin --input bytes --output bytes
encode --code wifi-k7 --puncture 3/4 messages.txt --input hex --output s8
decode --code wifi-k7 frames.txt
decode --code ccsds-tm pass.s8 --input s8 --output hex --engine rtl
tx --psdu 418801cdabffff010048 --out frame.cf32
tx --phy sun-fsk --psdu 418801cdabffff010048 --rate 2e6 --out frame.wav
rx capture.cf32 --rate 10e6 --pcap frames.pcap
rx wide.cs16 --rate 20e6 --centre-hz 2412.5e6 --channel all --engine model
ber --code wifi-k7 --code polar-256-64 --ebn0 0:5:0.5 --plot curves.pdf
ber --code tbc-8 --channel rayleigh --doppler-hz 50 --target-fer 0.01
merge part1.json part2.json --out whole.json
plot white.json fading.json --out curves.pdf --label AWGN --label Rayleigh
reproduce qian --quick --out report
bench
bench --code rs-255-223
synth decoder --code wifi-k7 --part ecp5-25f --seeds 3
synth --verilog my_core.v --part ice40-up5k
explore decoder --code wifi-k7 --part ice40-up5k --min-mbps 3
choose --bits 128 --rate 1/2 --fer 1e-3 --part ice40-up5k --max-lut4 2000
boards
boards icebreaker
build selftest --code oqpsk-32-4 --board icebreaker --out bitstream
build transceiver --board ulx3s --out bitstream --program
sniff --port /dev/ttyUSB1 --channel 15 --pcap frames.pcap
sniff --port /dev/ttyUSB1 --channel 15 --pan 0xabcd --address 0x0001 --auto-ack
send --port /dev/ttyUSB1 --channel 15 --psdu 618801cdab0200010048 --ack --csma
scan --port /dev/ttyUSB1
rcp --port /dev/ttyUSB1
emulate sniffer --board icebreaker --play capture.cf32 --rate 10e6
emulate transceiver --board icebreaker --boards 2 --engine model
doctor
setup
cache
cache --prune --older-than 30
completions bash
man --out pages";

fn of(command: &str) -> impl Iterator<Item = &'static str> {
    EXAMPLES.lines().filter(move |line| line.split(' ').next() == Some(command))
}

/// `command`, with its examples after its help.
pub fn added_to(command: clap::Command) -> clap::Command {
    let lines: String =
        of(command.get_name()).map(|line| format!("\n  chipwright {line}")).collect();
    if lines.is_empty() { command } else { command.after_help(format!("Examples:{lines}")) }
}

#[test]
fn every_command_has_examples_that_parse() {
    let program = crate::Cli::described();
    for command in program.get_subcommands().filter(|it| !it.is_hide_set()) {
        assert!(of(command.get_name()).next().is_some(), "{}", command.get_name());
    }
    for line in EXAMPLES.lines() {
        let parsed =
            program.clone().try_get_matches_from(["chipwright"].into_iter().chain(line.split(' ')));
        assert!(parsed.is_ok(), "{line}: {}", parsed.unwrap_err());
    }
}
