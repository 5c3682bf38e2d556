"""A GNU Radio block that decodes any of chipwright's codes. Paste it into an Embedded Python Block, or import it.

Run by itself, it checks the block in a small flowgraph.
"""

import chipwright
import numpy as np
import pmt
from gnuradio import blocks, gr


class Decoder(gr.basic_block):
    """Takes frames of soft values, in which +1 is a clean 0, and gives their messages with a bit in each byte.

    GNU Radio's own soft bits are positive for 1, so multiply those by -1. The first bit of a frame that the
    decoder knows to be wrong has the tag `failed`.
    """

    def __init__(self, code: str = "ccsds-ldpc-128-64", frame_bits: int = 64) -> None:
        super().__init__(name="chipwright decoder", in_sig=[np.float32], out_sig=[np.uint8])
        self.codec, self.bits = chipwright.Code(code), frame_bits
        self.values = self.codec.coded_bits(frame_bits)
        self.set_output_multiple(self.bits)
        self.set_relative_rate(self.bits, self.values)

    def forecast(self, outputs: int, inputs: int) -> list[int]:
        return [max(1, outputs // self.bits) * self.values] * inputs

    def general_work(self, inputs: list[np.ndarray], outputs: list[np.ndarray]) -> int:
        frames = min(len(inputs[0]) // self.values, len(outputs[0]) // self.bits)
        decoded = self.codec.decode(inputs[0][: frames * self.values].reshape(frames, self.values), "model")
        outputs[0][: frames * self.bits] = decoded.bits.reshape(-1)
        for frame in np.flatnonzero(decoded.failed):
            self.add_item_tag(0, self.nitems_written(0) + int(frame) * self.bits, pmt.intern("failed"), pmt.PMT_T)
        self.consume_each(frames * self.values)
        return frames * self.bits


if __name__ == "__main__":
    rng, decoder, graph = np.random.default_rng(1), Decoder(), gr.top_block()
    messages = rng.integers(0, 2, (1000, decoder.bits))
    soft = 1.0 - 2 * decoder.codec.encode(messages) + 0.45 * rng.standard_normal((len(messages), decoder.values))
    soft[-1] = rng.standard_normal(decoder.values)
    sink = blocks.vector_sink_b()
    graph.connect(blocks.vector_source_f(soft.reshape(-1).tolist()), decoder, sink)
    graph.run()
    is_right = (np.reshape(sink.data(), messages.shape)[:-1] == messages[:-1]).all()
    print("PASS" if is_right and [tag.offset for tag in sink.tags()] == [999 * decoder.bits] else "FAIL")
