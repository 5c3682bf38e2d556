//! Usage: thread-node PORT leader|child|sleepy
//!
//! Runs OpenThread on the radio co-processor at PORT. A leader forms the network and stays. A child
//! attaches to it, pings it, and ends with status 0 if every ping came back. A sleepy child does the
//! same with its receiver off, so it gets each reply only if the leader's radio says that one is pending.

use embassy_futures::select::{Either, select};
use embassy_time::Timer;
use openthread::spinel::{
    SerialPort, SpinelRadio, SpinelRadioResources, UartSpinelTransport, UartTransportResources,
};
use openthread::{
    DeviceRole, OpenThread, OperationalDataset, OtError, OtResources, PingConfig,
    SimpleRamSettings, ThreadTimestamp,
};
use std::{env, net::Ipv6Addr, process::ExitCode};

const PREFIX: [u8; 8] = [0xfd, 0, 0xc4, 0x19, 0, 0, 0, 1];
/// The address at which every Thread network has its leader.
const LEADER: Ipv6Addr = Ipv6Addr::new(0xfd00, 0xc419, 0, 1, 0, 0xff, 0xfe00, 0xfc00);
/// The pings' sizes. The last needs several frames.
const SIZES: [u16; 4] = [8, 32, 64, 300];

fn dataset() -> OperationalDataset<'static> {
    OperationalDataset {
        active_timestamp: Some(ThreadTimestamp { seconds: 1, ticks: 0, authoritative: false }),
        pending_timestamp: None,
        network_key: Some(0x0011_2233_4455_6677_8899_aabb_ccdd_eeff_u128.to_be_bytes()),
        network_name: Some("chipwright"),
        extended_pan_id: Some(*b"chipwrig"),
        mesh_local_prefix: Some(PREFIX),
        delay: None,
        pan_id: Some(0xabcd),
        channel: Some(15),
        pskc: None,
        security_policy: None,
        channel_mask: Some(1 << 15),
    }
}

async fn live(stack: &OpenThread<'_>, part: &str) -> Result<bool, OtError> {
    stack.set_active_dataset(&dataset())?;
    stack.set_link_mode(part != "sleepy", part == "leader", true)?;
    if part == "sleepy" {
        stack.set_poll_period(1000)?;
    }
    stack.enable_ipv6(true)?;
    stack.enable_thread(true)?;
    let wanted = if part == "leader" { DeviceRole::Leader } else { DeviceRole::Child };
    while stack.device_role() != wanted {
        Timer::after_millis(100).await;
    }
    println!("{wanted:?} at {:#06x}, on {}", stack.rloc16(), OpenThread::version());
    if part == "leader" {
        return std::future::pending().await;
    }
    let mut replies = 0;
    for size in SIZES {
        let ping = PingConfig { size, timeout_millis: 30_000, ..PingConfig::new(LEADER) };
        let show = |reply: &openthread::PingReply| {
            println!("{} bytes came back in {} ms", reply.size, reply.round_trip_time_millis);
        };
        replies += usize::from(stack.ping(&ping, show).await?.received_count);
    }
    println!("{replies} of {} pings came back", SIZES.len());
    Ok(replies == SIZES.len())
}

fn main() -> ExitCode {
    let [_, port, part] = &env::args().collect::<Vec<_>>()[..] else {
        eprintln!("usage: thread-node PORT leader|child|sleepy");
        return ExitCode::from(2);
    };
    let serial = SerialPort::open(port, 460_800).expect("the co-processor's port");
    let (mut framing, mut queues) =
        (UartTransportResources::new(), SpinelRadioResources::<8>::new());
    let radio = SpinelRadio::new(UartSpinelTransport::new(serial, &mut framing), &mut queues);
    let (mut rng, mut store, mut resources) = (rand::rng(), [0; 4096], OtResources::new());
    let mut settings = SimpleRamSettings::new(&mut store);
    let stack = OpenThread::new(rand::random(), &mut rng, &mut settings, &mut resources)
        .expect("the only instance");
    match async_io::block_on(select(stack.run(radio), live(&stack, part))) {
        Either::Second(Ok(true)) => ExitCode::SUCCESS,
        Either::Second(outcome) => {
            eprintln!("error: {outcome:?}");
            ExitCode::FAILURE
        }
    }
}
