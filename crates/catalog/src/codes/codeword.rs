//! What the data sheets of cores whose frame is one codeword share.

/// How a frame of `beats` ends.
pub(super) fn framing(beats: usize) -> String {
    format!(
        "A frame ends with beat number {beats}, whether or not that has `tlast`. After an earlier \
         `tlast` the core makes up the frame with zero beats, taking as long as real ones would."
    )
}
