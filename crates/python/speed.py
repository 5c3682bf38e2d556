"""Times batches through the installed Python package, beside the Rust library on the same frames.

Usage: python crates/python/speed.py
"""

import subprocess
import tempfile
import time
from pathlib import Path

import chipwright
import numpy as np

CASES = [("wifi-k7", 2048, 0.7), ("wifi-k7", 160, 0.7), ("polar-256-64", 64, 0.9), ("wifi-648-324", 324, 0.7)]
CASES += [("rs-255-223", 1784, 0.35)]
VALUES, ROUNDS = 1 << 23, 9
RUST = ["cargo", "run", "--quiet", "--profile", "library", "--package", "chipwright-python", "--example", "speed", "--"]


def main() -> None:
    rng = np.random.default_rng(1)
    for name, bits, sigma in CASES:
        code = chipwright.Code(name)
        words = code.encode(rng.integers(0, 2, (VALUES // code.coded_bits(bits), bits)))
        soft = (1.0 - 2 * words + sigma * rng.standard_normal(words.shape)).astype(np.float32)
        with tempfile.NamedTemporaryFile() as file:
            soft.tofile(file.name)
            command = [*RUST, name, str(soft.shape[1]), str(ROUNDS), file.name]
            rust = float(subprocess.check_output(command, cwd=Path(__file__).parent))
        times = []
        for _ in range(ROUNDS):
            began = time.perf_counter()
            code.decode(soft, "model")
            times.append(time.perf_counter() - began)
        megabits = len(soft) * bits / 1e6
        print(
            f"{name}, {bits} bits: {megabits / min(times):.0f} Mb/s, and Rust {megabits / rust:.0f}: {rust / min(times):.0%}"
        )


if __name__ == "__main__":
    main()
