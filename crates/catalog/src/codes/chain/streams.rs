//! Test streams for a chain's receiver.

use chipwright_base::Result;
use chipwright_golden::{Code, Rng, bits, codes::chain::Spec};
use rand::Rng as _;
use rand_distr::StandardNormal;

pub struct Streams<'a>(pub &'a Spec);

impl Streams<'_> {
    /// The length of a message, which is mostly short if it may be.
    pub fn message_bits(&self, rng: &mut Rng) -> usize {
        let longest = self.0.frame_bits() / 8;
        let most = [longest, longest.min(4), longest.min(32)][rng.random_range(0..3)];
        let is_whole = !self.0.is_variable() || rng.random_ratio(1, 8);
        8 * if is_whole { longest } else { rng.random_range(1..=most) }
    }

    /// The channel bits of `count` random messages in one stream, frame by frame.
    pub fn sent(
        &self,
        count: usize,
        length: impl Fn(&mut Rng) -> usize,
        rng: &mut Rng,
    ) -> Result<Vec<Vec<u8>>> {
        let mut sender = self.0.sender();
        (1..=count)
            .map(|number| sender.push(&bits::random(length(rng), rng), number == count))
            .collect()
    }

    fn values(&self, bits: usize) -> usize {
        (bits as f64 * self.0.values_per_bit()) as usize
    }

    /// A few frames at any level and polarity, some with a damaged marker. They may slip, or end just
    /// after the last marker, and they follow some noise or begin within the first.
    pub fn burst(&self, frames: usize, rng: &mut Rng) -> Result<Vec<f32>> {
        let (preamble, word) = self.0.marker().map_or((0, 0), |it| (it.preamble(), it.word_bits()));
        let mut frames = self.sent(frames, |rng| self.message_bits(rng), rng)?;
        for frame in &mut frames {
            let wrong = [0.0, 0.04, 0.1, 0.25][rng.random_range(0..4)];
            let marker = frame.iter_mut().skip(self.values(preamble)).take(self.values(word));
            marker.for_each(|bit| *bit ^= u8::from(rng.random_bool(wrong)));
        }
        if let [_, .., last] = &mut frames[..]
            && rng.random_ratio(1, 3)
        {
            last.truncate(self.values(preamble + word + rng.random_range(1..4)));
        }
        let mut clean: Vec<f32> = frames.concat().into_iter().map(bits::antipodal).collect();
        if rng.random_ratio(1, 4) {
            clean.remove(rng.random_range(0..clean.len()));
        }
        if rng.random_ratio(1, 4) {
            clean.drain(..self.values(preamble + rng.random_range(0..4)).min(clean.len() - 1));
        } else {
            clean.splice(..0, vec![0.0; rng.random_range(0..200)]);
        }
        let level = rng.random_range(0.4..2.0) * bits::antipodal(rng.random_range(0..2));
        let sigma = rng.random_range(0.1..1.2) * self.0.quantiser().noise().min(0.8);
        let noisy = |it| level * (it + sigma * rng.sample::<f32, _>(StandardNormal));
        Ok(clean.into_iter().map(noisy).collect())
    }

    /// About `bits` of frames end to end, each with up to 16 short runs of wrong values, which leave an
    /// outer code from nothing to too much to correct.
    pub fn battered(&self, bits: usize, rng: &mut Rng) -> Result<Vec<f32>> {
        let count = (bits / self.0.framed_bits(self.0.frame_bits())?).clamp(2, 200);
        let mut frames = self.sent(count, |_| self.0.frame_bits(), rng)?;
        for frame in &mut frames {
            for _ in 0..rng.random_range(0..=16) {
                let run =
                    frame.iter_mut().skip(rng.random_range(0..self.values(self.0.frame_bits())));
                run.take(self.values(5)).for_each(|bit| *bit ^= 1);
            }
        }
        Ok(frames.concat().into_iter().map(bits::antipodal).collect())
    }

    /// Random signs whose size grows slowly from nothing to the full scale of the input.
    pub fn swell(&self, rng: &mut Rng) -> Vec<f32> {
        let quantiser = self.0.quantiser();
        let sizes = (1..=*quantiser.range().end()).flat_map(|size| std::iter::repeat_n(size, 96));
        let sign = |rng: &mut Rng| bits::antipodal(rng.random_range(0..2));
        sizes.map(|size| sign(rng) * f32::from(size) / quantiser.scale()).collect()
    }

    /// Bursts with silence between them, until the marker's search has taken at least `bits`.
    pub fn pass(&self, bits: usize, rng: &mut Rng) -> Result<Vec<f32>> {
        let (mut soft, total) = (Vec::new(), self.values(bits));
        while soft.len() <= total {
            soft.resize(soft.len() + rng.random_range(0..=total / 32), 0.0);
            soft.extend(self.burst(4, rng)?);
        }
        Ok(soft)
    }
}
