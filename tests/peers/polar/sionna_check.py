"""Compares chipwright's rate-matched polar encoder with Sionna's encoder of 5G's uplink.

Usage: python sionna_check.py [CHIPWRIGHT]
"""

import subprocess
import sys

import numpy as np
from sionna.phy.fec.polar import Polar5GEncoder

# To find the punctured positions, Sionna 1.2.1 runs the sub-block interleaver over their number
# and not over the mother's length. So here it freezes position 439, which TS 38.212 leaves free.
KNOWN = [(240, 584)]


def ours(binary: str, messages: np.ndarray, sent: int) -> np.ndarray:
    code = f"--code polar --n {sent} --info {messages.shape[1]} --crc crc11 --max-mother 1024"
    text = "\n".join("".join(map(str, message)) for message in messages)
    command = [binary, "encode", *code.split()]
    done = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
    return np.array([list(map(int, line)) for line in done.stdout.split()])


def main() -> None:
    binary = sys.argv[1] if len(sys.argv) > 1 else "chipwright"
    rng = np.random.default_rng(1)
    different = []
    for _ in range(200):
        info = int(rng.integers(20, 250))
        sent = int(rng.integers(info + 20, 1000))
        messages = rng.integers(0, 2, (4, info))
        encoder = Polar5GEncoder(info, sent)
        theirs = encoder(messages.astype(np.float32)).numpy()
        # The uplink interleaves the bits once more, which is no part of the code.
        order = encoder.channel_interleaver(np.arange(sent))
        if not np.array_equal(ours(binary, messages, sent)[:, order], theirs):
            different.append((info, sent))
    if different != KNOWN:
        sys.exit(f"the words differ for these messages and lengths: {different}")
    print(f"{200 - len(KNOWN)} of 200 codes agree, and the others differ as expected")


if __name__ == "__main__":
    main()
