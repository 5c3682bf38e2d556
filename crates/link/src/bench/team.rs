//! The elapsed time in which several threads each decode a batch.

use super::Contestant;
use chipwright_base::Result;
use std::{
    hint,
    sync::atomic::{AtomicUsize, Ordering::SeqCst},
    thread,
    time::{Duration, Instant},
};

/// The lap that tells the other threads to end.
const OVER: usize = usize::MAX;

/// On a busy machine several threads seldom run at once, so they get this many laps, or turns' time.
const PATIENCE: u32 = 100;

/// Waking a thread takes a good part of a batch's time, so threads spin, and yield now and then in
/// case they outnumber the cores.
fn wait_until(ready: impl Fn() -> bool) {
    for spins in (1_u64..).take_while(|_| !ready()) {
        if spins.is_multiple_of(1 << 17) { thread::yield_now() } else { hint::spin_loop() }
    }
}

/// Runs laps for the length of `turn`, and returns the quickest. A lap's clock starts before any
/// thread does, and stops when the last has finished.
pub(super) fn quickest(team: &mut [Box<dyn Contestant + '_>], turn: Duration) -> Result<Duration> {
    let (first, others) = team.split_first_mut().expect("at least one thread");
    let (started, finished, count) = (&AtomicUsize::new(0), &AtomicUsize::new(0), others.len());
    thread::scope(|scope| {
        for other in others {
            scope.spawn(move || {
                for lap in 1.. {
                    wait_until(|| started.load(SeqCst) >= lap);
                    if started.load(SeqCst) == OVER {
                        break;
                    }
                    // The first thread has the same work, and reports any error.
                    let _ = other.decode();
                    finished.fetch_add(1, SeqCst);
                }
            });
        }
        let (began, mut best) = (Instant::now(), Duration::MAX);
        loop {
            let clock = Instant::now();
            let lap = started.fetch_add(1, SeqCst) + 1;
            let outcome = first.decode();
            wait_until(|| finished.load(SeqCst) == lap * count);
            best = best.min(clock.elapsed());
            let turns = if count > 0 && lap < PATIENCE as usize { PATIENCE } else { 1 };
            if outcome.is_err() || began.elapsed() >= turns * turn {
                started.store(OVER, SeqCst);
                return outcome.map(|()| best);
            }
        }
    })
}
