//! The subcommands, a module each.

mod arguments;
mod boards;
mod build;
mod cache;
mod choose;
mod code_args;
mod coding;
mod console;
mod core_args;
mod cosim;
mod design_args;
mod emulate;
pub mod examples;
mod explore;
mod extcap;
mod fault_args;
mod figures;
mod flags;
mod flow_args;
mod generate;
mod heard;
pub mod help;
mod interleavers;
mod mac_args;
mod manual;
mod mutate;
mod phy_args;
mod port_args;
mod presets;
mod rates;
mod rcp;
mod rx;
mod scan;
mod send;
mod sniff;
mod synth;
mod tools;
mod tx;

pub use arguments::arguments;
use chipwright_base::Result;
use code_args::CodeArgs;
pub use console::Console;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the named codes and the cores, or describe one
    Presets(presets::Args),
    /// Write a core's Verilog, data sheet, test bench and FuseSoC file
    Gen(generate::Args),
    /// Compare a core's Verilog with the golden model, clock by clock
    Cosim(cosim::Args),
    /// Put faults into a core's Verilog, and count how many `cosim` catches; report coverage too
    Mutate(mutate::Args),
    /// Encode a file or standard input: a frame of 0/1 digits per line, or hex or raw bytes
    Encode(coding::EncodeArgs),
    /// Decode a file or standard input: soft values, +1 for a clean 0 and -1 for a clean 1, or bits
    Decode(coding::DecodeArgs),
    /// Turn frames into I/Q samples
    Tx(tx::Args),
    /// Find frames in I/Q samples
    Rx(rx::Args),
    /// Measure frame and bit error rates against SNR
    Ber(Box<rates::ber::Args>),
    /// Join the shards of an error-rate run
    Merge(rates::merge::Args),
    /// Draw the results of separate error-rate runs on one plot
    Plot(rates::plot::Args),
    /// Repeat a paper's experiments, and set its claims beside what is measured
    Reproduce(rates::reproduce::Args),
    /// Repeat the search for the interleavers of oqpsk-iterative, and print their table
    #[command(hide = true)]
    Interleavers(interleavers::Args),
    /// Time the software decoders, beside VOLK and libfec if they are installed
    Bench(rates::bench::Args),
    /// Place and route a core alone, with its ports registered, and report area and speed
    Synth(synth::Args),
    /// Find the smallest core that is fast enough, and plot dB lost against LUTs
    Explore(explore::Args),
    /// Find the code that comes nearest to the bound within a budget of LUTs
    Choose(choose::Args),
    /// Tabulate the area, speed, latency and loss of every preset's cores
    #[command(hide = true)]
    Figures(figures::Args),
    /// List the boards, or print one's file
    Boards(boards::Args),
    /// Build a bitstream for a board; fails if timing fails
    Build(build::Args),
    /// Receive frames with a board; also a Wireshark extcap
    Sniff(sniff::Args),
    /// Transmit frames with a board, with acknowledgements and retries if you like
    Send(send::Args),
    /// Show the energy and the networks on each channel, with a board
    Scan(scan::Args),
    /// Present a board to OpenThread as a radio co-processor, on a pseudo-terminal
    Rcp(rcp::Args),
    /// Run radio boards in simulation on one air, each behind a pseudo-terminal
    Emulate(emulate::Args),
    /// Say which tools were found
    Doctor(tools::Args),
    /// Install the pinned yosys and nextpnr into the cache, where your own are missing or too old
    Setup(tools::Args),
    /// Show what the cache holds, or prune it
    Cache(cache::Args),
    /// Print a shell's completion script
    Completions(manual::CompletionArgs),
    /// Print the manual page
    Man(manual::ManArgs),
}

impl Command {
    pub fn run(self, console: &mut Console) -> Result<()> {
        match self {
            Self::Presets(args) => presets::run(args, console),
            Self::Gen(args) => generate::run(args, console),
            Self::Cosim(args) => cosim::run(args, console),
            Self::Mutate(args) => mutate::run(args, console),
            Self::Completions(args) => manual::completions(args, console),
            Self::Man(args) => manual::man(args, console),
            Self::Encode(args) => coding::encode(args, console),
            Self::Decode(args) => coding::decode(args, console),
            Self::Tx(args) => tx::run(args, console),
            Self::Rx(args) => rx::run(args, console),
            Self::Ber(args) => rates::ber::run(*args, console),
            Self::Reproduce(args) => rates::reproduce::run(args, console),
            Self::Interleavers(args) => interleavers::run(args, console),
            Self::Bench(args) => rates::bench::run(args, console),
            Self::Merge(args) => rates::merge::run(args, console),
            Self::Plot(args) => rates::plot::run(args, console),
            Self::Cache(args) => cache::run(args, console),
            Self::Synth(args) => synth::run(args, console),
            Self::Explore(args) => explore::run(args, console),
            Self::Choose(args) => choose::run(args, console),
            Self::Figures(args) => figures::run(args, console),
            Self::Boards(args) => boards::run(args, console),
            Self::Build(args) => build::run(args, console),
            Self::Sniff(args) => sniff::run(args, console),
            Self::Send(args) => send::run(args, console),
            Self::Scan(args) => scan::run(args, console),
            Self::Rcp(args) => rcp::run(args, console),
            Self::Emulate(args) => emulate::run(args, console),
            Self::Doctor(args) => tools::doctor(args, console),
            Self::Setup(args) => tools::setup(args, console),
        }
    }
}
