//! A queue of whole frames.

use super::Ring;
use crate::prelude::*;

block! {
    /// A queue whose memory holds at least `beats`.
    pub fn new(data_bits: usize, user_bits: usize, beats: usize) {
        let ring = Ring::new(data_bits, user_bits, beats + 1, Storage::Auto);
        let pointer = ring.tail.shape();
    }
    /// A queue whose source never waits. A frame leaves only once it is whole, and one that does
    /// not fit is dropped whole.
    pub struct FrameQueue {
        /// Empties the queue.
        pub rst: Wire<In>,
        /// Beats in. `tready` is always high.
        pub s_axis: Sink::new(data_bits, user_bits),
        /// Forgets the frame that is coming in, with any beat on offer. That is no drop.
        pub discard: Wire<In>,
        /// High for a clock after the last beat of a frame that did not fit.
        pub dropped: Wire<Out>,
        /// A clock ago, three quarters of the memory were in use.
        pub crowded: Wire<Out>,
        /// Beats out.
        pub m_axis: Source::new(data_bits, user_bits),
        ring: Ring = ring,
        /// Where the last whole frame ends.
        mark: Reg::new(pointer),
        tail: Reg::new(pointer),
        spoiled, lost, filling: Flag,
        most: Const::new((3usize << pointer.bits) / 4),
        following, used: Bus<Local>::new(pointer),
        /// The carries that adding 1 to the tail has if that gives the head. They need no chain.
        carries: Bus<Local>::new(pointer),
        fits: Wire<Local>,
    }
}

impl Logic for FrameQueue {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A queue of whole frames. The word at the tail is always free to write.");
        self.following.next = self.tail.val() + 1;
        self.carries.next = ((self.tail.val() & !self.ring.head.val()) << 1) | 1;
        self.fits.next =
            !self.spoiled.val() && (self.tail.val() ^ self.ring.head.val()) != self.carries.val();
        self.ring.tail.next = self.tail.val();
        self.ring.limit.next = self.mark.val();
        Stream::join(&mut self.ring.m_axis, &mut self.m_axis);
        Stream::join(&mut self.s_axis, &mut self.ring.s_axis);
        self.dropped.next = self.lost.val();
        self.used.next = self.tail.val() - self.ring.head.val();
        self.filling.next =
            !self.rst.val() && (self.used.val() & self.most.val()) == self.most.val();
        self.crowded.next = self.filling.val();

        self.lost.next = false;
        if self.discard.val() {
            self.tail.next = self.mark.val();
            self.spoiled.next = false;
        } else if self.s_axis.tvalid.val() {
            if self.fits.val() {
                self.tail.next = self.following.val();
                if self.s_axis.tlast.val() {
                    self.mark.next = self.following.val();
                }
            } else {
                self.tail.next = self.mark.val();
                self.spoiled.next = !self.s_axis.tlast.val();
                self.lost.next = self.s_axis.tlast.val();
            }
        }
        if self.rst.val() {
            self.mark.next = 0.into();
            self.tail.next = 0.into();
            self.spoiled.next = false;
            self.lost.next = false;
        }
    }
}
