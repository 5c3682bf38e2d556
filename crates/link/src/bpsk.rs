//! The coherent BPSK modem, from a batch's chips to its soft values.
//!
//! O-QPSK with a matched filter and perfect synchronisation gives the same values. In fading the
//! receiver knows the channel and the noise, and its [`GainControl`] scales each frame.

use crate::{
    Channel, Noise,
    channel::{Fading, Time},
    snr,
};
use chipwright_golden::{
    Rng, bits,
    codes::lanes::{LANES, Row, Simd},
    gain::{GainControl, Levels},
};
use num_complex::Complex32;

/// Chips whose noise is drawn and used while it is in the first-level cache.
const TILE: usize = 32;

/// One batch's way through a channel.
pub(crate) struct Bpsk<'a> {
    pub channel: Channel,
    pub simd: Simd,
    pub noise: Noise,
    pub rng: &'a mut Rng,
}

impl Bpsk<'_> {
    /// Sends the planes `chips`, and overwrites `soft` with what is received.
    pub fn send(&mut self, chips: &[u64], esn0_db: f64, soft: &mut [Row<f32>]) {
        self.send_under(GainControl::Mean, chips, esn0_db, soft);
    }

    /// The same, under the gain control that a decoder needs.
    pub fn send_under(
        &mut self,
        control: GainControl,
        chips: &[u64],
        esn0_db: f64,
        soft: &mut [Row<f32>],
    ) {
        let sigma = (0.5 / snr::ratio(esn0_db)).sqrt() as f32;
        let gain = control.gain(Levels::weighed(1.0, 1.0, sigma));
        match self.channel {
            Channel::Awgn => {
                self.steady(chips, soft, move |chip, noise| gain * (chip + sigma * noise));
            }
            Channel::Bsc => {
                self.steady(chips, soft, move |chip, noise| gain.copysign(chip + sigma * noise));
            }
            Channel::Fading(fading) => match fading.time {
                Time::Blocks(hold) if fading.spread == 0.0 => {
                    self.flat(control, &fading, hold, chips, sigma, soft);
                }
                Time::Frame if fading.spread == 0.0 => {
                    self.flat(control, &fading, chips.len(), chips, sigma, soft)
                }
                _ => self.frame_by_frame(control, &fading, chips, sigma, soft),
            },
        }
    }

    #[inline(always)]
    fn steady(
        &mut self,
        chips: &[u64],
        soft: &mut [Row<f32>],
        receive: impl Fn(f32, f32) -> f32 + Copy,
    ) {
        for (chips, soft) in chips.chunks(TILE).zip(soft.chunks_mut(TILE)) {
            self.noise.fill(soft);
            self.simd.vectorise(
                #[inline(always)]
                // What a closure only borrows might alias the rows, which keeps loops scalar.
                move || {
                    for (&plane, soft) in chips.iter().zip(soft) {
                        let (sent, mut row) = (modulate(plane), *soft);
                        for lane in 0..LANES {
                            row[lane] = receive(sent[lane], row[lane]);
                        }
                        *soft = row;
                    }
                },
            );
        }
    }

    /// Flat block fading in lanes. A known phase leaves only the gain's size to draw.
    fn flat(
        &mut self,
        control: GainControl,
        fading: &Fading,
        hold: usize,
        chips: &[u64],
        sigma: f32,
        soft: &mut [Row<f32>],
    ) {
        let (steady, scattered) = fading.amplitudes();
        let (csi, length, mut total) = (fading.csi, chips.len() as f32, Row::<f32>::default());
        let mut weakest = Row::splat(f32::INFINITY);
        let mut parts = [[Row::default(); 2]; TILE / 4];
        self.noise.fill(soft);
        let span = hold.saturating_mul(parts.len());
        for (chips, soft) in chips.chunks(span).zip(soft.chunks_mut(span)) {
            let parts = &mut parts[..chips.len().div_ceil(hold)];
            self.noise.fill(parts.as_flattened_mut());
            (total, weakest) = self.simd.vectorise(
                #[inline(always)]
                move || {
                    let blocks = chips.chunks(hold).zip(soft.chunks_mut(hold));
                    for ((chips, soft), [re, im]) in blocks.zip(parts) {
                        let (mut signal, mut noise) =
                            (Row::<f32>::default(), Row::<f32>::default());
                        let held = chips.len() as f32;
                        for lane in 0..LANES {
                            let (re, im) = (steady + scattered * re[lane], scattered * im[lane]);
                            let size = (re * re + im * im).sqrt();
                            let weight = if csi { size } else { 1.0 };
                            (signal[lane], noise[lane]) = (weight * size, weight * sigma);
                            total[lane] += signal[lane] * held;
                            weakest[lane] = weakest[lane].min(signal[lane]);
                        }
                        for (&plane, soft) in chips.iter().zip(soft) {
                            let (sent, mut row) = (modulate(plane), *soft);
                            for lane in 0..LANES {
                                row[lane] = signal[lane] * sent[lane] + noise[lane] * row[lane];
                            }
                            *soft = row;
                        }
                    }
                    (total, weakest)
                },
            );
        }
        let gain = Row(std::array::from_fn(|lane| {
            let (mean, weakest) = (total[lane] / length, weakest[lane]);
            control.gain(levels(fading, mean, weakest, sigma))
        }));
        self.simd.vectorise(
            #[inline(always)]
            move || {
                for soft in soft {
                    let mut row = *soft;
                    for lane in 0..LANES {
                        row[lane] *= gain[lane];
                    }
                    *soft = row;
                }
            },
        );
    }

    /// Any fading, on complex samples. Echoes are combined, and not equalised.
    fn frame_by_frame(
        &mut self,
        control: GainControl,
        fading: &Fading,
        chips: &[u64],
        sigma: f32,
        soft: &mut [Row<f32>],
    ) {
        for lane in 0..LANES {
            let chip = |plane: &u64| Complex32::from(bits::antipodal((plane >> lane & 1) as u8));
            let sent: Vec<_> = chips.iter().map(chip).collect();
            let paths = self.channel.paths(chips.len(), 1.0, self.rng);
            let mut received = paths.apply(&sent);
            self.noise.add_to(&mut received, sigma);
            let mut combined = paths.combine(&received);
            if !fading.csi {
                for (sum, power) in &mut combined {
                    *power = power.sqrt().max(f32::EPSILON);
                    *sum /= *power;
                }
            }
            let total: f32 = combined.iter().map(|(_, clean)| clean).sum();
            let weakest = combined.iter().fold(f32::INFINITY, |least, it| it.1.min(least));
            let mean = total / chips.len() as f32;
            // Echoes grow with the signal, so they make the noise differ from chip to chip.
            let echoes =
                if fading.spread > 0.0 { echo_ratio(&sent, &combined, sigma) } else { 0.0 };
            let scale = |&(sum, clean): &(Complex32, f32)| {
                let sigma = (sigma * sigma + echoes * clean).sqrt();
                control.gain(levels(fading, mean, weakest, sigma)) * sum.re
            };
            // Side by side, the divisions vectorise.
            let scaled: Vec<f32> = combined.iter().map(scale).collect();
            soft.iter_mut().zip(scaled).for_each(|(row, value)| row[lane] = value);
        }
    }
}

fn levels(fading: &Fading, mean: f32, weakest: f32, sigma: f32) -> Levels {
    if fading.csi {
        Levels::weighed(mean, weakest, sigma)
    } else {
        Levels::unweighed(mean, weakest, sigma)
    }
}

/// The power that its neighbours' echoes leave on a combined chip, over the chip's own.
fn echo_ratio(sent: &[Complex32], combined: &[(Complex32, f32)], sigma: f32) -> f32 {
    let (mut echoes, mut signal) = (0.0, f32::MIN_POSITIVE);
    for (chip, (sum, clean)) in sent.iter().zip(combined) {
        echoes += (sum.re - clean * chip.re).powi(2) - clean * sigma * sigma;
        signal += clean * clean;
    }
    (echoes / signal).max(0.0)
}

/// +1.0 for each 0 of a plane, and -1.0 for each 1.
#[inline(always)]
fn modulate(plane: u64) -> Row<f32> {
    static OF_BYTE: [[f32; 8]; 256] = {
        let (mut table, mut at) = ([[1.0; 8]; 256], 0);
        while at < 8 * 256 {
            if (at / 8) >> (at % 8) & 1 == 1 {
                table[at / 8][at % 8] = -1.0;
            }
            at += 1;
        }
        table
    };
    let mut row = Row::default();
    for (values, byte) in row.as_chunks_mut::<8>().0.iter_mut().zip(plane.to_le_bytes()) {
        *values = OF_BYTE[usize::from(byte)];
    }
    row
}
