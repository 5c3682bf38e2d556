//! Error rates by Monte-Carlo simulation.
//!
//! A [`Link`] is a transmitter, a [`Channel`] and a receiver. [`Coded`] is the usual one: a random
//! source, any code on any engine, and a BPSK modem. A [`Sweep`] runs links on all cores, and keeps
//! their [`Counts`] in a [`Report`].
//!
//! # Why counts repeat
//! Frames come in numbered batches of 64, and a batch draws everything from a generator that
//! depends on the seed and its number alone. Batches are counted in order, so neither threads,
//! shards nor the instruction set change a result. Every point and engine sees the same draws.
//!
//! # Adding a modem
//! Implement [`Link`] and its [`Trial`], which sends up to 64 frames and returns each one's wrong
//! bits. Pass samples through [`Channel::paths`] and [`Noise::add_to`]. Put every option that
//! changes a count, such as a frequency offset, into [`Curve::identify`]. Then give the PHY's
//! module a [`LinkKind`] called `LINK`: `--phy`, its flags, experiment files, threads, shards, resuming,
//! searches and plots follow.
//!
//! # Adding a paper
//! Write an [`experiment`] file and list it in [`papers::PAPERS`], with a function for whatever is
//! not an error-rate curve.

pub mod bench;
mod bpsk;
mod chain;
pub mod channel;
mod coded;
mod compat;
mod curve;
mod decibels;
pub mod experiment;
pub mod gap;
mod link;
mod modems;
mod monitor;
mod noise;
pub mod papers;
mod plan;
pub mod plot;
pub mod report;
mod runner;
mod setup;
pub mod snr;
mod sweep;
pub mod target;
pub mod theory;

pub use channel::Channel;
pub use coded::Coded;
pub use compat::root::*;
pub use curve::Curve;
pub use link::{Link, Trial};
pub use modems::{LINK_KINDS, LinkKind};
pub use monitor::{Counts, Estimate, Metric};
pub use noise::Noise;
pub use plan::{Plan, Shard};
pub use report::{Conditions, OnAir, Point, Report};
pub use setup::Setup;
pub use sweep::{Observer, Sweep};
